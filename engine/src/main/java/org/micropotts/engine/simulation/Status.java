package org.micropotts.engine.simulation;

import java.util.Locale;

/** How a run ended. */
enum Status {
    STEADY,
    COMPLETED,
    UNSETTLED,
    DETACHED,
    REACHED_EDGE;

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
