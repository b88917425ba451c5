package org.micropotts.app.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.engine.store.ResultFolder;

/** The jobs of a folder's last submission. A job that waits holds no lock, so only Slurm can tell that it will write there. */
public record JobList(Path results) {

    private static final String NAME = "jobs.txt";

    /** Throws an {@link InputException} while one of them waits or runs. */
    public void requireEnded(Slurm slurm) {
        try {
            List<String> lines = Files.isRegularFile(file()) ? Files.readAllLines(file()) : List.of();
            // The jobs of a folder that was copied or moved write to its old place.
            if (lines.isEmpty() || !lines.get(0).equals(heading())) {
                return;
            }
            List<JobId> queued = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                Optional<JobId> job = JobId.parse(line);
                if (job.isPresent() && isQueued(job.get(), slurm)) {
                    queued.add(job.get());
                }
            }
            if (!queued.isEmpty()) {
                String cluster = queued.get(0)
                        .clusterOption()
                        .map(option -> option + " ")
                        .orElse("");
                throw new InputException(results
                        + " is in use by Slurm jobs that still wait or run; wait for them, end them with 'scancel "
                        + cluster
                        + queued.stream().map(JobId::number).collect(Collectors.joining(" "))
                        + "', or name another folder with -o");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isQueued(JobId job, Slurm slurm) throws IOException {
        try {
            return slurm.isQueued(job);
        } catch (InputException silence) {
            throw new InputException(
                    silence.getMessage() + "\ntry again later, or delete " + file() + " if its jobs have ended",
                    silence);
        }
    }

    /** Begins an empty list. */
    static JobList begin(ResultFolder folder) throws IOException {
        JobList list = new JobList(folder.path());
        folder.within(JobOptions.FOLDER).writeText(NAME, list.heading() + "\n");
        return list;
    }

    /** Writes without the folder's lock, which the job may need at once. */
    void add(JobId job) throws IOException {
        Files.writeString(file(), job + "\n", StandardOpenOption.APPEND);
    }

    private String heading() throws IOException {
        return "# Jobs that micropotts submitted, format 1, for "
                + results.toRealPath().toUri();
    }

    private Path file() {
        return results.resolve(JobOptions.FOLDER).resolve(NAME);
    }
}
