package org.micropotts.engine.work.shard;

import java.util.List;
import java.util.StringJoiner;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.study.Study;

/**
 * One of several consecutive, nearly equal parts of a study's runs.
 *
 * @param number from 1
 */
public record Shard(int number, int count) {

    /** The limit of shards in a study. */
    public static final int MOST = 100_000;

    /** The first of its runs, from 0. */
    int from(Study study) {
        return (int) ((long) study.runs() * (number - 1) / count);
    }

    /** The first run after it. */
    int to(Study study) {
        return (int) ((long) study.runs() * number / count);
    }

    /** The number of its runs. */
    public int runs(Study study) {
        return to(study) - from(study);
    }

    /** Whether a run is its last of a condition. */
    boolean closesCondition(int run, Study study) {
        return run + 1 == to(study) || (run + 1) % study.replicates() == 0;
    }

    /** The numbers of ascending shards, such as {@code 1-3,7}. Slurm reads this form too. */
    public static String ranges(List<Shard> shards) {
        StringJoiner ranges = new StringJoiner(",");
        for (int first = 0, last = 0; first < shards.size(); first = ++last) {
            while (last + 1 < shards.size() && shards.get(last + 1).number == shards.get(last).number + 1) {
                last++;
            }
            ranges.add(shards.get(first).number + (last > first ? "-" + shards.get(last).number : ""));
        }
        return ranges.toString();
    }

    String checkpoint() {
        return stem() + ".checkpoint";
    }

    String journal() {
        return stem() + ".journal";
    }

    private String stem() {
        return Checkpointing.FOLDER + "/shard-" + number + "-of-" + count;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
