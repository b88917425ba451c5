package org.micropotts.engine.model;

import java.util.Locale;

/** Where a run stands. The first two pass; the others say how it ended. */
public enum Status {
    SPREADING,
    AVERAGING,
    /** The cell came to rest. */
    STEADY,
    /** It ran the sweeps that were asked for. */
    COMPLETED,
    /** It still moved when the solver gave up. */
    UNSETTLED,
    /** It shrank to nothing. */
    DETACHED,
    /** It outgrew the lattice. */
    REACHED_EDGE;

    public boolean isOver() {
        return this != SPREADING && this != AVERAGING;
    }

    /** Whether the run broke off, so that it has no cell to average or to compare with. */
    public boolean lostCell() {
        return this == DETACHED || this == REACHED_EDGE;
    }

    /** Its name in results. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The status of a {@link #word}. */
    public static Status of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
