package org.micropotts.plugins.energy.area;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.WholeCellTerm;

/** H = σA, the first term of Eq. 2 in Albert and Schwarz (2014). Example: {@code area: {tension: 0.7 nN/um}}. */
@Plugin(name = "area", description = "Surface tension σ·A: the contractile cortex draws the contour inwards.")
public record Area(
        @Param(unit = "nN/um", min = 0, description = "Surface tension σ")
        double tension) implements WholeCellTerm {
    @Override
    public double energy(CellMeasures cell) {
        return tension * cell.area();
    }
}
