package org.micropotts.engine.shard;

import org.micropotts.engine.checkpoint.Checkpointing;
import org.micropotts.engine.study.Study;

/**
 * One of several stretches of a study's runs that are as equal as can be.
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
