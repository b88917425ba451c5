package org.micropotts.plugins.energy.contact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.JunctionMeasures;

/** H = −J·l, or −J·l·L/(L + l) if it saturates. Example: {@code contact: {adhesion: 10 nN}}. */
@Plugin(
        name = "contact",
        description = "Adhesion −J·l between cells that share a junction of length l, which lowers its tension by J.")
public record Contact(
        @Param(unit = "nN", description = "Adhesion J; a negative one repels")
        double adhesion,

        @Param(
                unit = "um",
                above = 0,
                description =
                        "Length L at which half of the greatest energy J·L is gained; by default it does not saturate")
        @Nullable
        Double saturation,

        @Param(
                description =
                        "The two types of cell that it acts between, or one for cells of that type; by default any")
        @Nullable
        List<String> between)
        implements ContactTerm {
    public Contact {
        if (between != null && (between.isEmpty() || between.size() > 2)) {
            throw new ParameterException("between", "expected one or two types of cell, as in [a, b]");
        }
    }

    @Override
    public double energy(JunctionMeasures junction) {
        boolean applies = between == null
                || joins(between, junction.ownType(), junction.otherType())
                || joins(between, junction.otherType(), junction.ownType());
        double length = junction.length();
        return !applies ? 0 : -adhesion * (saturation == null ? length : length * saturation / (saturation + length));
    }

    private static boolean joins(List<String> types, String one, String other) {
        return types.get(0).equals(one) && types.get(types.size() - 1).equals(other);
    }
}
