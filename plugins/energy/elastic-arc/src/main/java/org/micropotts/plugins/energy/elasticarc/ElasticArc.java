package org.micropotts.plugins.energy.elasticarc;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;

/**
 * H = EA/(2·L0)·(L − L0)² for each arc, the third term of Eq. 2 in Albert and Schwarz (2014). Example:
 * {@code elastic-arc: {rigidity: 238 nN}}.
 */
@Plugin(
        name = "elastic-arc",
        description = "Elastic fibre EA/(2·L0)·(L − L0)² along each free arc; it turns the STM into the TEM.")
public record ElasticArc(
        @Param(unit = "nN", min = 0, description = "Rigidity EA; or give length") @Nullable
        Double rigidity,

        @Param(unit = "um", min = 0, description = "Length lf = EA/σ; or give rigidity") @Nullable
        Double length,

        @Param(defaultValue = "1", above = 0, max = 2, description = "Rest length over span, L0/d")
        double restLengthRatio)
        implements TermFactory {

    public ElasticArc {
        if ((rigidity == null) == (length == null)) {
            throw new ParameterException(rigidity == null ? "" : "length", "give either rigidity or length");
        }
    }

    @Override
    public ArcTerm create(TermContext context) {
        double modulus = length == null ? Objects.requireNonNull(rigidity) : rigidityFor(length, context);
        return arc -> {
            double restLength = restLengthRatio * arc.span();
            double stretch = arc.length() - restLength;
            return modulus / (2 * restLength) * stretch * stretch;
        };
    }

    private static double rigidityFor(double length, TermContext context) {
        double ofSmallCell = context.tensionsOfRoundCell(100).surface();
        double ofLargeCell = context.tensionsOfRoundCell(1000).surface();
        if (ofSmallCell <= 0 || Math.abs(ofLargeCell - ofSmallCell) > 1e-6 * ofSmallCell) {
            throw new ParameterException(
                    "length", "lf = EA/σ needs a constant, positive surface tension σ; give rigidity instead");
        }
        context.derived("rigidity", length * ofSmallCell, "nN");
        return length * ofSmallCell;
    }
}
