package org.micropotts.plugins.energy.line;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.WholeCellTerm;

/** H = λs·l, the second term of Eq. 2 in Albert and Schwarz (2014). Example: {@code line: {tension: 10 nN}}. */
@Plugin(name = "line", description = "Simple line tension λs·l: the cell's edge pulls itself straight.")
public record Line(
        @Param(unit = "nN", min = 0, description = "Line tension λs")
        double tension) implements WholeCellTerm {
    @Override
    public double energy(CellMeasures cell) {
        return tension * cell.perimeter();
    }
}
