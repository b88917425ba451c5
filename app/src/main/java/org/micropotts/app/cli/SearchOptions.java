package org.micropotts.app.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.micropotts.api.Progress;
import org.micropotts.engine.store.ResultFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The folder, {@code --resume} and {@code --threads}, for {@code fit} and {@code design}. */
final class SearchOptions {
    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Option(names = "--resume", description = "Go on with the search that was stopped in the folder.")
    boolean resume;

    @Option(names = "--threads", paramLabel = "N", description = "Simulations at a time; by default one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** A search, which has no result if its folder is complete already. */
    @FunctionalInterface
    interface Job<T> {
        Optional<T> run(ResultFolder folder, int threads, Progress progress) throws IOException;
    }

    /** Does a search of some kind in its folder, prints the result, and returns the exit status. */
    <T> int run(String kind, String title, Job<T> job, Consumer<T> printer, Console console) throws IOException {
        WorkOptions.checkThreads(threads);
        YoungGeneration.enlarge();
        try (ResultFolder folder = folderOptions.open(console, title, resume)) {
            Optional<T> result = job.run(folder, threads, console.progress());
            if (result.isPresent()) {
                printer.accept(result.get());
                FolderOptions.announce(folder, console);
            } else {
                console.out().println("The " + kind + " is complete already, in " + folder.path());
            }
        }
        return 0;
    }
}
