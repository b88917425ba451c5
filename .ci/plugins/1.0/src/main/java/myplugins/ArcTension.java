package myplugins;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.ArcTerm;

@Plugin(name = "arc-tension", description = "A line tension of the free arcs alone.")
public record ArcTension(
        @Param(unit = "nN", defaultValue = "4", description = "Tension")
        double tension) implements ArcTerm {

    @Override
    public double energy(ArcMeasures arc) {
        return tension * arc.length();
    }
}
