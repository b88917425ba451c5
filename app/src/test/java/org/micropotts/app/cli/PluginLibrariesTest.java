package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/**
 * Two terms and an output each bring a copy of one library that looks up a service, and of SLF4J. They run in a process
 * of their own, since its threads and system properties are what is tested.
 */
@DisabledOnOs(OS.WINDOWS)
class PluginLibrariesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws Exception {
        Map<String, String> sources = new HashMap<>();
        sources.put("Provider", "public class Provider extends Service {}");
        sources.put("Service", """
                public class Service {
                    static Service find() {
                        org.slf4j.LoggerFactory.getLogger(Service.class).info("asked");
                        // As libraries do that set a loader for a while, and then put back the one that they found.
                        Thread.currentThread().setContextClassLoader(Thread.currentThread().getContextClassLoader());
                        return java.util.ServiceLoader.load(Service.class).findFirst().orElseThrow();
                    }
                }""");
        for (String term : List.of("First", "Second")) {
            sources.put(term, """
                    @Plugin(name = "%1$s", description = "")
                    public record %1$s() implements WholeCellTerm {
                        public %1$s { Service.find(); }
                        public double energy(CellMeasures cell) { Service.find(); return 0; }
                    }""".formatted(term));
        }
        sources.put("Third", """
                @Plugin(name = "third", description = "")
                public record Third() implements Output {
                    public void write(RunResult run, ResultFiles files) {
                        Service.find();
                        var inCommonPool = new java.util.concurrent.CompletableFuture<Service>();
                        inCommonPool.completeAsync(Service::find, java.util.concurrent.ForkJoinPool.commonPool()).join();
                    }
                }""");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        TestJar.compile(classes, sources);
        for (String plugin : List.of("First", "Second", "Third")) {
            TestJar.of(classes, plugin)
                    .attribute("Class-Path", "lib/service.jar lib/slf4j.jar")
                    .write(folder.resolve("jars/" + plugin + ".jar"));
        }
        new TestJar()
                .withClass(classes, "Service")
                .withClass(classes, "Provider")
                .entry("META-INF/services/lab.Service", "lab.Provider".getBytes(StandardCharsets.UTF_8))
                .write(folder.resolve("jars/lib/service.jar"));
        Files.copy(
                Path.of(LoggerFactory.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                folder.resolve("jars/lib/slf4j.jar"));
        Cli.in(folder)
                .write("base.yaml", Studies.CELL)
                .write("study.yaml", "extends: s.yaml\nreplicates: 3\nkeep: runs")
                .write("s.yaml", """
                extends: base.yaml
                energy: {first: {}, second: {}}
                run: {sweeps: 3, average: 3}
                outputs: [third]
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.yaml", "study.yaml"})
    void eachPluginFindsItsOwnServicesOnEveryThread(String scenario) throws IOException, InterruptedException {
        String launcher = Processes.launcher(folder, "-XX:TieredStopAtLevel=1 -XX:ActiveProcessorCount=4")
                .toString();
        int status =
                Processes.finish(Processes.start(folder, launcher, "run", scenario, "--plugins=jars", "--threads=2"));
        String log = Files.readString(folder.resolve("log.txt"));
        assertEquals(0, status, log);
        assertFalse(log.contains("SLF4J") || log.contains("Exception"), log);
    }
}
