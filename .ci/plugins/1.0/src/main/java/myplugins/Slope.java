package myplugins;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.Place;

@Plugin(name = "slope", description = "A surface tension that grows to the right.")
public record Slope(
        @Param(unit = "nN/um^2", defaultValue = "0.02", description = "Gradient")
        double gradient) implements FieldTerm {

    @Override
    public double density(Place place) {
        return gradient * place.x();
    }
}
