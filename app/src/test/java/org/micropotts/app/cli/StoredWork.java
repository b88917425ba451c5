package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Work that a release began and that was then stopped, and the generator of its files. In {@code app/src/test/formats/FORMAT}
 * lie the scenario {@code NAME.yaml}, the stopped folder {@code NAME}, and in {@code finished/NAME} the results with which the
 * release itself ended that work.
 *
 * @param steps how often a run or study had advanced when it was stopped, or how many checkpoints a fit or design had written
 */
record StoredWork(int format, String command, String name, int steps) {
    /** Pictures and fields are large, and no later release reads them. */
    private static final String KEPT_RESULTS =
            "\\.micropotts/.*|cell\\.state|scenario\\.yaml|[^/]*\\.json|(series|runs)\\.csv";

    static Path folderOf(int format) {
        return Cli.PROJECT.resolve("app/src/test/formats/" + format);
    }

    Path stopped() {
        return folderOf(format).resolve(name);
    }

    Path finished() {
        return folderOf(format).resolve("finished").resolve(name);
    }

    /** Copies the stopped folder, with the scenarios and their inputs, and resumes it there. */
    Cli.Outcome resumeIn(Path folder) throws IOException {
        copyTo(folder);
        return Cli.in(folder).run(command, name + ".yaml", "-o", name, "--resume");
    }

    void copyTo(Path folder) throws IOException {
        copy(folderOf(format), folder, "[^/]*|" + name + "/.*");
    }

    /** Writes the folders that are missing. Those that exist were released, and never change. */
    void store(Path scratch) throws Exception {
        if (!Files.exists(stopped())) {
            Path scenario = folderOf(format).resolve(name + ".yaml");
            if (command.equals("run")) {
                Studies.interrupt(scenario, stopped(), steps);
            } else {
                killSearch(scenario, scratch);
            }
        }
        if (!Files.exists(finished())) {
            resumeIn(scratch).expect(0);
            copy(scratch.resolve(name), finished(), KEPT_RESULTS);
        }
    }

    private void killSearch(Path scenario, Path scratch) throws Exception {
        String launcher = Processes.launcher(scratch, "").toString();
        Process search = Processes.start(
                scratch, launcher, command, scenario.toString(), "-o", stopped().toString(), "--threads=1");
        Processes.await(
                steps + " checkpoints",
                () -> !search.isAlive()
                        || (Files.exists(stopped().resolve("scenario.yaml"))
                                && checkpoints(stopped()).size() >= steps));
        assertTrue(search.isAlive(), "the search ended before it could be stopped");
        search.destroyForcibly().waitFor();
    }

    /** The finished pieces of work in the folder of a fit or design. */
    static List<Path> checkpoints(Path results) throws IOException {
        if (!Files.exists(results.resolve("checkpoints"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(results.resolve("checkpoints"))) {
            return files.filter(file -> file.toString().endsWith(".run")).toList();
        }
    }

    /** Copies the files whose relative paths match a regular expression. */
    static void copy(Path from, Path to, String paths) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = from.relativize(file).toString().replace('\\', '/');
                if (path.matches(paths)) {
                    Files.createDirectories(to.resolve(path).getParent());
                    Files.copy(file, to.resolve(path));
                }
            }
        }
    }

    @Override
    public String toString() {
        return name + " in format " + format;
    }
}
