package org.micropotts.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.slurm.JobList;
import org.micropotts.engine.store.ResultFolder;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --overwrite}, for each command that writes results. */
final class FolderOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the results; by default a new one under results/.")
    @Nullable
    Path folder;

    @Option(names = "--overwrite", description = "Replace the results in that folder. Other files stay.")
    boolean overwrite;

    /** Opens the folder that the user named, or else a new one that is called after the title. */
    ResultFolder open(Console console, String title) {
        return open(console, title, false);
    }

    /** Opens the folder for one shard, beside those that others write. */
    ResultFolder openPart(Console console, int part, boolean resume) {
        requireOneOf(resume);
        if (folder == null || folder.toString().isEmpty()) {
            throw new InputException("--shard needs -o with the folder that all shards share");
        }
        return ResultFolder.openPart(console.resolve(folder), part, console::warn);
    }

    private void requireOneOf(boolean resume) {
        if (resume && overwrite) {
            throw new InputException("--resume keeps the results and --overwrite removes them; give one of the two");
        }
    }

    /** As {@link #open(Console, String)}, for a command that has {@code --resume}. */
    ResultFolder open(Console console, String title, boolean resume) {
        requireOneOf(resume);
        if (folder == null) {
            if (resume) {
                throw new InputException("--resume needs -o with the folder to go on in");
            }
            String name = title.replaceAll("[^\\p{L}\\p{N}._+-]|^\\.|^$", "_");
            return ResultFolder.create(console.resolve(Path.of("results")), name, console::warn);
        }
        if (folder.toString().isEmpty()) {
            throw new InputException("-o needs the name of a folder");
        }
        if (overwrite) {
            requireNoJobs(console);
        }
        return ResultFolder.open(console.resolve(folder), mode(resume), console::warn);
    }

    /** As {@link #open(Console, String, boolean)}, to submit jobs that will write there. */
    ResultFolder openForJobs(Console console, String title, boolean resume) {
        if (!overwrite) {
            requireNoJobs(console);
        }
        return open(console, title, resume);
    }

    private void requireNoJobs(Console console) {
        if (folder != null) {
            new JobList(console.resolve(folder)).requireEnded(console.slurm(List.of()));
        }
    }

    ResultFolder.Mode mode(boolean resume) {
        return resume ? ResultFolder.Mode.RESUME : overwrite ? ResultFolder.Mode.OVERWRITE : ResultFolder.Mode.NEW;
    }

    /** Says where the results are, and which of them to look at first. */
    static void announce(ResultFolder folder, Console console) {
        String first = Stream.of("report.html", "shape.png")
                .filter(folder.written()::contains)
                .findFirst()
                .map(name -> "; open " + folder.path().resolve(name))
                .orElse("");
        console.out().println("Results are in " + folder.path() + first);
    }

    static int nothingLeft(Path folder, Console console) {
        console.out().println("Nothing is left to do; the results are in " + folder);
        return 0;
    }
}
