package org.micropotts.engine.host.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.EnergyTerm;

class PluginThreadTest {
    /** Tells where a library that it called would look for services. */
    @Plugin(name = "asker", description = "")
    public record Asker() implements EnergyTerm, Callable<ClassLoader> {
        @Override
        public ClassLoader call() {
            return Thread.currentThread().getContextClassLoader();
        }
    }

    @TempDir
    Path folder;

    private Callable<?> askerIn(String jar) throws IOException {
        Path path =
                new IndexJar(Asker.class).withClass(Asker.class, bytes -> bytes).write(folder.resolve(jar));
        return (Callable<?>)
                Plugins.load(path, List.of()).get(PluginKind.ENERGY, "asker").create(EnergyTerm.class, Map.of());
    }

    private static <T> T onPluginThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new PluginThread(task).start();
        return task.get();
    }

    @Test
    void theContextLoaderIsThatOfThePluginThatRuns() throws Exception {
        Callable<?> first = askerIn("first.jar");
        Callable<?> second = askerIn("second.jar");
        assertNotSame(first.getClass(), second.getClass());
        assertEquals(
                List.of(
                        first.getClass().getClassLoader(),
                        second.getClass().getClassLoader(),
                        PluginThread.class.getClassLoader()),
                onPluginThread(() -> List.of(first.call(), second.call(), new Asker().call())));
    }

    @Test
    void aLoaderThatALibraryHasSetHolds() throws Exception {
        Callable<?> asker = askerIn("asker.jar");
        assertSame(ClassLoader.getPlatformClassLoader(), onPluginThread(() -> {
            Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
            return asker.call();
        }));
    }
}
