package org.micropotts.engine.host.plugin;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * A thread that may call plugins. While it is inside one, its context class loader is that plugin's, which is where
 * {@code ServiceLoader} and many libraries look for their parts.
 *
 * <p>The loader is found from the stack when someone asks for it, so a call of a plugin costs nothing. One loader for all
 * plugins would not do: Java remembers its classes by name, and two plugins may bring the same library.
 */
public final class PluginThread extends Thread {
    public PluginThread(Runnable task) {
        super(task);
    }

    @Override
    public @Nullable ClassLoader getContextClassLoader() {
        return callersLoader(super.getContextClassLoader());
    }

    /** Gives the threads of parallel streams the same loaders. It must come before the first use of their pool. */
    public static void extendToCommonPool() {
        System.setProperty("java.util.concurrent.ForkJoinPool.common.threadFactory", Workers.class.getName());
    }

    /** Public, since the JDK makes it by name. */
    public static final class Workers implements ForkJoinPool.ForkJoinWorkerThreadFactory {
        @Override
        public ForkJoinWorkerThread newThread(ForkJoinPool pool) {
            return new ForkJoinWorkerThread(pool) {
                @Override
                public @Nullable ClassLoader getContextClassLoader() {
                    return callersLoader(super.getContextClassLoader());
                }
            };
        }
    }

    /** A loader that a library has set for its own ends holds. That of a plugin may be left over from another's call. */
    private static @Nullable ClassLoader callersLoader(@Nullable ClassLoader set) {
        ClassLoader host = PluginThread.class.getClassLoader();
        if (!host.equals(set) && !(set instanceof JarClassLoader)) {
            return set;
        }
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(frame -> frame.getDeclaringClass().getClassLoader())
                        .filter(loader -> loader instanceof JarClassLoader)
                        .findFirst()
                        .orElse(host));
    }
}
