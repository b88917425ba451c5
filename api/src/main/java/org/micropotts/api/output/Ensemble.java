package org.micropotts.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The replicates of one condition. Means leave out the runs that failed, detached or reached the lattice's edge. Errors
 * are standard errors of the mean over the replicates; a lone run brings its own. Measured radii are
 * those of the mean curvature.
 */
public interface Ensemble {

    /** {@return what the runs ran under} */
    Condition condition();

    /** {@return how many runs ended with each {@link StudyRun#status()}} */
    Map<String, Integer> statuses();

    /** {@return the number of runs in the means} */
    int counted();

    /** {@return the mean of each of {@link StudyRun#numbers()} but the errors, over the runs that have a value} */
    Map<String, Estimate> means();

    /** {@return the arcs that at least half of the cells have in the same place, the widest first} */
    List<MeanArc> arcs();

    /** {@return the path of the condition's own files in the folder of results, if it has any} */
    Optional<String> folder();

    /**
     * {@return the mean cell, unless no run counts or the study keeps tables alone} Each call reads it from disk. It has
     * no frames. Its series has the further columns {@code runs}, for how many lasted that long, and {@code NAME_se}.
     */
    Optional<CellResult> cell();
}
