package myplugins;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.geometry.Point;

@Plugin(name = "fibres", description = "Parallel fibres along x.")
public record Fibres(
        @Param(unit = "nN/um", defaultValue = "0.3", min = 0, description = "Stress")
        double tension) implements StressTerm {

    @Override
    public Point stress(Clock clock) {
        return new Point(tension, 0);
    }
}
