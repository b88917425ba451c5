package org.micropotts.app.slurm;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A job or job array.
 *
 * @param cluster empty for the local one
 */
record JobId(String number, String cluster) {

    private static final Pattern PARSABLE = Pattern.compile("(\\d+)(?:;(.*))?");

    /** Reads {@code ID} or {@code ID;CLUSTER}, as {@code sbatch --parsable} prints it. */
    static Optional<JobId> parse(String line) {
        Matcher id = PARSABLE.matcher(line.strip());
        return id.matches()
                ? Optional.of(new JobId(id.group(1), id.group(2) == null ? "" : id.group(2)))
                : Optional.empty();
    }

    /** What takes one of Slurm's commands to its cluster. */
    Optional<String> clusterOption() {
        return cluster.isEmpty() ? Optional.empty() : Optional.of("--clusters=" + cluster);
    }

    @Override
    public String toString() {
        return cluster.isEmpty() ? number : number + ";" + cluster;
    }
}
