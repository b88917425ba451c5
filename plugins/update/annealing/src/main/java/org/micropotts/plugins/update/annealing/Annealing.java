package org.micropotts.plugins.update.annealing;

import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;

/**
 * Metropolis with a falling temperature, which shakes a cell out of shapes that are only locally stable. Example:
 * {@code update: {type: annealing, start: 0.6, temperature: 0.2, sweeps: 5000}}.
 */
@Plugin(
        name = "annealing",
        description =
                "Metropolis that cools from start to temperature, and then stays there. The cell counts as steady only after that.")
public record Annealing(
        @Param(unit = "nN*um", defaultValue = "0.6", above = 0, description = "First temperature, plain or with a unit")
        Quantity start,

        @Param(unit = "nN*um", defaultValue = "0.2", above = 0, description = "Last temperature, written like start")
        Quantity temperature,

        @Param(defaultValue = "5000", min = 1, max = 1e12, description = "Sweeps that the cooling takes")
        long sweeps,

        @Param(
                defaultValue = "exponential",
                description = "Whether each sweep cools by the same factor or the same amount")
        Schedule schedule)
        implements UpdateRule {

    /** The course of the cooling. */
    public enum Schedule {
        EXPONENTIAL,
        LINEAR
    }

    public Annealing {
        if (start.hasUnit() != temperature.hasUnit()) {
            throw new ParameterException("start", "write start and temperature both with a unit, or both without");
        }
    }

    @Override
    public Quantity temperature(long sweep) {
        if (sweep >= sweeps) {
            return temperature;
        }
        double done = (double) sweep / sweeps;
        double value = schedule == Schedule.LINEAR
                ? start.value() + done * (temperature.value() - start.value())
                : start.value() * StrictMath.pow(temperature.value() / start.value(), done);
        return temperature.hasUnit() ? Quantity.withUnit(value) : Quantity.plain(value);
    }

    @Override
    public double acceptance(double change) {
        return Math.min(1, StrictMath.exp(-change));
    }

    @Override
    public long constantFrom() {
        return sweeps;
    }
}
