package org.micropotts.app.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.work.run.RunRecords;

/**
 * How the jobs start micropotts.
 *
 * @param plugins the places of the user's plugins
 * @param threads the cores of a task, if the user gave a number
 * @param checkpointEvery in seconds
 */
public record JobOptions(
        Path launcher, List<Path> plugins, @Nullable Integer threads, double checkpointEvery) {

    /** The folder of scripts and logs, within that of the results. */
    static final String FOLDER = "slurm";

    int cores() {
        return threads == null ? 1 : threads;
    }

    /** The options for sbatch that the user's own may replace. */
    List<String> defaults(String name, Path results, String log, boolean simulates) {
        List<String> options = new ArrayList<>(List.of(
                "--job-name=" + name.replaceAll("[^A-Za-z0-9._+-]", "_"),
                "--output=" + Slurm.literal(results.toAbsolutePath().resolve(FOLDER)) + "/" + log + ".log",
                // A requeued task goes on from its checkpoint, and so does its log.
                "--open-mode=append"));
        if (threads != null && simulates) {
            options.add("--cpus-per-task=" + threads);
        }
        return options;
    }

    JobScript run(Path results) {
        return script("run")
                .words(absolute(results.resolve(RunRecords.SCENARIO)), "--output=" + absolute(results), "--resume")
                .words("--checkpoint-every=" + checkpointEvery)
                .expanded("--threads=${SLURM_CPUS_PER_TASK:-1}");
    }

    JobScript shard(Path results, int shards) {
        return run(results).expanded("--shard=${SLURM_ARRAY_TASK_ID}/" + shards);
    }

    JobScript merge(Path results) {
        return script("merge").words(absolute(results));
    }

    private JobScript script(String command) {
        JobScript script = new JobScript().words(launcher.toString(), command);
        plugins.forEach(place -> script.words("--plugins=" + absolute(place)));
        return script;
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }
}
