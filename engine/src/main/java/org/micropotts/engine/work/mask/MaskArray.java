package org.micropotts.engine.work.mask;

import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;

/** Copies of a pattern on a square grid. The top left one keeps the pattern's coordinates. */
public record MaskArray(
        @Param(min = 1, max = MOST, description = "Copies along x")
        int columns,

        @Param(min = 1, max = MOST, description = "Copies along y")
        int rows,

        @Param(unit = "um", above = 0, description = "Distance between the centres of neighbours")
        double pitch) {
    /** The most copies along a side. */
    public static final int MOST = 10_000;

    /** The pattern by itself. */
    public static final MaskArray SINGLE = new MaskArray(1, 1, 1);

    /** In µm. GDSII counts nanometres in 32 bits. */
    private static final double WIDEST = 1e6;

    public MaskArray {
        if (Math.max(columns, rows) * pitch > WIDEST) {
            throw new ParameterException("pitch", "the array would be more than a metre wide; the pitch is in um");
        }
    }

    /** Whether there is more than one copy. */
    public boolean repeats() {
        return columns * rows > 1;
    }
}
