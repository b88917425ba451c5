package org.micropotts.plugins.energy.bending;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ContourPoint;
import org.micropotts.api.energy.ContourTerm;

/** H = (B/2)·∮ κ² dl. Example: {@code bending: {rigidity: 20 nN*um^2}}. */
@Plugin(name = "bending", description = "Bending energy (B/2)·∮κ²·dl of the contour. It needs solver: contour.")
public record Bending(
        @Param(unit = "nN*um^2", min = 0, description = "Bending rigidity B")
        double rigidity) implements ContourTerm {
    @Override
    public double perLength(ContourPoint point) {
        return rigidity / 2 * point.curvature() * point.curvature();
    }
}
