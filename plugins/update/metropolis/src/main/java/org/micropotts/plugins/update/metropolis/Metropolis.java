package org.micropotts.plugins.update.metropolis;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;

/** Accepts with probability min(1, exp(−ΔH/kT)). Example: {@code update: {type: metropolis, temperature: 0.2}}. */
@Plugin(name = "metropolis", description = "Accepts the flip of a boundary site with probability min(1, exp(−ΔH/kT)).")
public record Metropolis(
        @Param(
                unit = "nN*um",
                defaultValue = "0.2",
                above = 0,
                description = "A plain number is kT/(λs·a), with a the lattice spacing; with a unit it is kT")
        Quantity temperature)
        implements UpdateRule {
    @Override
    public Quantity temperature(long sweep) {
        return temperature;
    }

    @Override
    public double acceptance(double change) {
        return change <= 0 ? 1 : StrictMath.exp(-change);
    }
}
