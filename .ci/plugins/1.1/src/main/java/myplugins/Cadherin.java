package myplugins;

import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.JunctionMeasures;

@Plugin(name = "cadherin", description = "An adhesion between any two cells.")
public record Cadherin(
        @Param(unit = "nN", defaultValue = "6", description = "Adhesion")
        double adhesion) implements ContactTerm {

    @Override
    public double energy(JunctionMeasures junction) {
        return -adhesion * junction.length();
    }
}
