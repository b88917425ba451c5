package org.micropotts.engine.model.settings;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;

/** The {@code run} section of a scenario. */
public record RunSettings(
        @Param(min = 0, description = "Seed of the random numbers; by default one is drawn and recorded") @Nullable
        Long seed,

        @Param(min = 0, max = 1e12, description = "Sweeps before the averaging; by default until the cell is steady")
        @Nullable
        Long sweeps,

        @Param(
                min = 0,
                max = 1e12,
                description = "Further sweeps to average over; by default until the means have settled")
        @Nullable
        Long average,

        @Param(min = 1, description = "Attempts in a sweep; by default the number of boundary sites") @Nullable
        Integer attemptsPerSweep,

        @Param(unit = "s", above = 0, description = "Real time that a sweep stands for") @Nullable
        Double sweepDuration,

        @Param(
                defaultValue = "" + RunSettings.USUAL_PRECISION,
                min = 1e-4,
                max = 0.5,
                description = "Relative standard error of the arcs' radii at which the means count as settled")
        double precision) {
    private static final double USUAL_PRECISION = 0.02;

    /** By default a crawling cell spreads for this number of sweeps, divided by the lattice spacing in µm. */
    private static final double SPREADING = 1000;

    /** Whether a precision was chosen in vain. The default is no choice, as every stored scenario spells it out. */
    public boolean ignoresPrecision() {
        return average != null && precision != USUAL_PRECISION;
    }

    /** A cell that crawls never comes to rest, so both phases get a length. Sweeps that are given alone are the whole run's. */
    public RunSettings ofCrawlingCell(double spacing) {
        long usual = 100 * (long) Math.ceil(SPREADING / spacing / 100);
        long before = sweeps == null ? usual : average == null ? sweeps / 5 : sweeps;
        long averaged = average != null ? average : sweeps == null ? 10 * usual : sweeps - before;
        return new RunSettings(seed, before, averaged, attemptsPerSweep, sweepDuration, precision);
    }
}
