package org.micropotts.plugins.energy.adhesionsaturation;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;

/**
 * H = −E0·Aad/(Aref + Aad), the fourth term of Eq. 2 in Albert and Schwarz (2014). Example:
 * {@code adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}}.
 */
@Plugin(
        name = "adhesion-saturation",
        description =
                "Adhesion −E0·Aad/(Aref + Aad), which saturates as receptors run out. Give density and spread-area, or energy and reference-area.")
public record AdhesionSaturation(
        @Param(unit = "nN/um", above = 0, description = "Adhesive energy density W = E0/Aref") @Nullable
        Double density,

        @Param(unit = "um^2", above = 0, description = "Area A0 of the cell on a uniform substrate") @Nullable
        Double spreadArea,

        @Param(unit = "nN*um", min = 0, description = "Greatest adhesive energy E0") @Nullable
        Double energy,

        @Param(unit = "um^2", above = 0, description = "Area Aref at which half of E0 is gained") @Nullable
        Double referenceArea)
        implements TermFactory {

    public AdhesionSaturation {
        boolean bySpreading = density != null && spreadArea != null && energy == null && referenceArea == null;
        boolean byEnergy = density == null && spreadArea == null && energy != null && referenceArea != null;
        if (!bySpreading && !byEnergy) {
            throw new ParameterException("", "give either density and spread-area, or energy and reference-area");
        }
    }

    @Override
    public WholeCellTerm create(TermContext context) {
        if (density != null && spreadArea != null) {
            double reference = referenceAreaFor(density, spreadArea, context.tensionsOfRoundCell(spreadArea));
            context.derived("reference-area", reference, "um^2");
            context.derived("energy", density * reference, "nN*um");
            return term(density * reference, reference);
        }
        context.derived("density", Objects.requireNonNull(energy) / Objects.requireNonNull(referenceArea), "nN/um");
        return term(energy, referenceArea);
    }

    private static WholeCellTerm term(double energy, double referenceArea) {
        return cell -> -energy * cell.adhesiveArea() / (referenceArea + cell.adhesiveArea());
    }

    /** Eq. 4: at A0 the adhesion W·(Aref/(Aref + A0))² balances the inward pull σ + λs/r of a round cell. */
    private static double referenceAreaFor(double density, double spreadArea, Tensions others) {
        double pull = others.surface() + others.line() * Math.sqrt(Math.PI / spreadArea) - others.adhesion();
        if (pull <= 0) {
            throw new ParameterException(
                    "spread-area",
                    "the other terms do not contract a cell of this area, so no adhesion can balance them; give a larger spread-area, or energy and reference-area");
        }
        if (density <= pull) {
            throw new ParameterException(
                    "density",
                    String.format(
                            Locale.ROOT,
                            "%.4g nN/um is too small to spread: expected more than σ + λs·√(π/A0) = %.4g nN/um",
                            density,
                            pull));
        }
        return spreadArea / (Math.sqrt(density / pull) - 1);
    }
}
