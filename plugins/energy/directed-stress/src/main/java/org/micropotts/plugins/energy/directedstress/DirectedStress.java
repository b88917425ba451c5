package org.micropotts.plugins.energy.directedstress;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.geometry.Point;

/** The stress α·e⊗e of Pomp et al. (2018). Example: {@code directed-stress: {tension: 2 nN/um, angle: 0}}. */
@Plugin(
        name = "directed-stress",
        description = "Parallel fibres that add the stress α along one direction, which makes the arcs elliptical.")
public record DirectedStress(
        @Param(unit = "nN/um", min = 0, description = "Stress α of the fibres, on top of σ")
        double tension,

        @Param(unit = "deg", defaultValue = "0", description = "Direction of the fibres, clockwise from x")
        double angle)
        implements StressTerm {
    @Override
    public Point stress(Clock clock) {
        return new Point(tension, 0).rotated(Math.toRadians(angle));
    }
}
