package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Starts the command line as a process of its own, without the launcher, which would build the project first. */
final class Processes {
    private Processes() {}

    /** Writes a script that stands in for the launcher. */
    static Path launcher(Path folder, String javaOptions) throws IOException {
        Path script = folder.resolve("launch.sh");
        Files.writeString(
                script,
                "#!/bin/sh\n"
                        + String.format(
                                "exec '%s/bin/java' -XX:+UseSerialGC -XX:-UsePerfData %s -Dmicropotts.home='%s'"
                                        + " -Dmicropotts.plugins='%s/plugins/target/jars' -cp '%s' org.micropotts.app.Main \"$@\"",
                                System.getProperty("java.home"),
                                javaOptions,
                                Cli.PROJECT,
                                Cli.PROJECT,
                                System.getProperty("java.class.path"))
                        + "\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    /** Starts a command in a folder, with its output in {@code log.txt} there. */
    static Process start(Path folder, String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("log.txt").toFile()))
                .start();
    }

    /** Waits for the end, and returns the exit status. */
    static int finish(Process process) throws InterruptedException {
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the process did not end");
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    /** Sends a signal, such as {@code TERM}. */
    static void signal(Process process, String name) throws IOException, InterruptedException {
        if (process.isAlive()) {
            new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid())
                    .start()
                    .waitFor();
        }
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < deadline, "gave up waiting for " + what);
            Thread.sleep(5);
        }
    }
}
