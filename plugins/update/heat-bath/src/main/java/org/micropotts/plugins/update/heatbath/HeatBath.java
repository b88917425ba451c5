package org.micropotts.plugins.update.heatbath;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;

/** Accepts with probability 1/(1 + exp(ΔH/kT)). Example: {@code update: {type: heat-bath, temperature: 0.2}}. */
@Plugin(
        name = "heat-bath",
        description = "Accepts a flip with probability 1/(1 + exp(ΔH/kT)): the means of metropolis, at a slower pace.")
public record HeatBath(
        @Param(
                unit = "nN*um",
                defaultValue = "0.2",
                above = 0,
                description = "kT/(λs·a) as a plain number, or kT with a unit")
        Quantity temperature)
        implements UpdateRule {
    @Override
    public double acceptance(double change) {
        return 1 / (1 + StrictMath.exp(change));
    }

    @Override
    public Quantity temperature(long sweep) {
        return temperature;
    }
}
