package org.micropotts.engine.input.parameter;

import org.micropotts.api.geometry.Point;

/** Where the cell starts. In a scenario it is {@code auto}, {@code random} or {@code [x, y]}. */
public sealed interface Position {
    /** A position that the engine chooses. */
    enum Chosen implements Position {
        /** Where the cell finds much of the pattern under it. */
        AUTO,
        /** On a random adhesive site, drawn anew for each seed. */
        RANDOM
    }

    /** A position that the user gives, in µm. */
    record At(Point point) implements Position {}
}
