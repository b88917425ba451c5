package org.micropotts.plugins.energy.areaconstraint;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.WholeCellTerm;

/**
 * H = k(A − A0)², from the appendix of Albert and Schwarz (2014). Its surface tension is 2k(A − A0). Example:
 * {@code area-constraint: {stiffness: 0.004 nN/um^3, target-area: 700 um^2}}.
 */
@Plugin(name = "area-constraint", description = "Elastic area constraint k·(A − A0)², as in Potts models of tissues.")
public record AreaConstraint(
        @Param(unit = "nN/um^3", min = 0, description = "Stiffness k")
        double stiffness,

        @Param(unit = "um^2", min = 0, description = "Target area A0")
        double targetArea)
        implements WholeCellTerm {
    @Override
    public double energy(CellMeasures cell) {
        double excess = cell.area() - targetArea;
        return stiffness * excess * excess;
    }
}
