package myplugins;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.geometry.Point;

/** The parameters. The term keeps state, so this record makes a new {@link Fibre} for each run. */
@Plugin(name = "stress-fibre", description = "A straight contractile fibre between two points of the contour.")
public record StressFibreTerm(
        @Param(unit = "nN", defaultValue = "10", min = 0, description = "Tension F of its motors")
        double tension,

        @Param(unit = "nN/um", defaultValue = "0.5", min = 0, description = "Stiffness k against stretching")
        double stiffness,

        @Param(unit = "um", defaultValue = "15", min = 0, description = "Length L0 up to which it is slack")
        double restLength,

        @Param(unit = "um", defaultValue = "[0, 0]", description = "A point of its line")
        Point through,

        @Param(unit = "deg", defaultValue = "0", description = "Direction of its line, clockwise from x")
        double angle,

        @Param(unit = "um", defaultValue = "4", above = 0, description = "Width of the contour that each end holds")
        double width)
        implements TermFactory {

    @Override
    public EnergyTerm create(TermContext context) {
        return new Fibre(this);
    }
}
