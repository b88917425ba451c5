package org.micropotts.engine.work.study;

/** What a study writes beside its tables and its report. */
public enum Keep {
    /** Nothing. */
    TABLES,
    /** Mean curves, and a folder for each condition: its mean cell, or its only run. */
    MEANS,
    /** As {@link #MEANS}, and a folder for each run. */
    RUNS
}
