package org.micropotts.engine.model;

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
                defaultValue = "0.02",
                min = 1e-4,
                max = 0.5,
                description = "Relative standard error of the arcs' radii at which the means count as settled")
        double precision) {}
