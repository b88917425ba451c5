package org.micropotts.api.output;

import java.util.List;
import java.util.Map;

/**
 * The runs of a study: every variant at every point of the scan, so many times each. There may be millions, so they are
 * read from disk as they are iterated, always in the same order.
 */
public interface StudyResult {

    /** {@return a short name, such as that of the scenario's file; it is the user's text} */
    String title();

    /** {@return the scenario in YAML that repeats the study} */
    String scenario();

    /** {@return the seed from which those of the runs are derived} */
    long seed();

    /** {@return the names of the variants, which are the user's text; none if the scenario has no variants} */
    List<String> variants();

    /** {@return the scanned paths in order, each with the unit of its numbers, which may be empty} */
    Map<String, String> scan();

    /** {@return the number of runs under each condition} */
    int replicates();

    /** {@return the runs by variant, then by each scanned path in turn, then by replicate} */
    Iterable<StudyRun> runs();

    /** {@return the replicates of each condition taken together, in the order of the runs} */
    Iterable<Ensemble> ensembles();

    /**
     * {@return what the user should know about the study as a whole}
     *
     * @since 1.1
     */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * {@return the keys of the scenario's own measures, in any variant}
     *
     * @since 1.1
     */
    default List<String> measures() {
        return List.of();
    }
}
