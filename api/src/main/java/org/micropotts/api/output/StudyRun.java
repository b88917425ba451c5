package org.micropotts.api.output;

import java.util.Map;

/** What one run of a study found. */
public interface StudyRun {

    /** {@return its place in the study, from 1} */
    long number();

    /** {@return what it ran under} */
    Condition condition();

    /** {@return its place among the runs of that condition, from 1} */
    int replicate();

    /** {@return the seed with which a single run repeats it} */
    long seed();

    /** {@return a {@link CellResult#status()}, or {@code failed}} */
    String status();

    /** {@return why it failed, or its warnings, on one line; mostly empty} */
    String message();

    /**
     * {@return its numbers by name, such as {@code area_um2}, with standard errors as {@code area_um2_se}} All runs have
     * the same names in the same order, with NaN where there is no value.
     */
    Map<String, Double> numbers();
}
