package org.micropotts.plugins.energy.formula;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.Place;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;

/**
 * Example: {@code membrane: {type: formula, energy: "k * (perimeter - p0)^2", constants: {k: 0.1, p0: 120}}}. The
 * variables that the formula names decide its kind.
 */
@Plugin(
        name = "formula",
        description =
                "Your own energy as a formula: of the whole cell, of each arc, per area or per length. It may depend on time, sweep and the gel's young, in kPa.")
public record Formula(
        @Param(
                description =
                        "Energy in nN·µm: of area, perimeter and adhesive_area, or of each arc's length, span and radius, or of junction_length and same_type")
        @Nullable
        String energy,

        @Param(description = "Energy per area in nN/µm, of x, y, adhesive and grey") @Nullable
        String density,

        @Param(
                description =
                        "Energy per length of the contour in nN, of angle (in radians), curvature, x, y, adhesive and grey")
        @Nullable
        String perLength,

        @Param(defaultValue = "{}", description = "Named numbers, in µm, nN and s")
        Map<String, Double> constants,

        @Param(description = "A grey-scale image, centred on the origin, that the formula reads as grey") @Nullable
        InputFile image,

        @Param(unit = "um", above = 0, description = "Side of the image's pixels; by default its calibration") @Nullable
        Double pixelSize,

        @Param(defaultValue = "true", description = "Whether a density pulls on the substrate; false for an adhesion")
        boolean exertsTraction)
        implements TermFactory {

    public Formula {
        if (Stream.of(energy, density, perLength).filter(Objects::nonNull).count() != 1) {
            throw new ParameterException("", "give either energy or density or per-length");
        }
        Compiled formula = compile(energy, density, perLength, constants, Substrate.UNKNOWN);
        if (formula.names().contains(Variable.GREY.label()) != (image != null)) {
            throw new ParameterException(
                    "image",
                    image == null
                            ? "the formula reads grey, so give an image"
                            : "the formula does not read it; name grey, as in density: \"2 * grey\"");
        } else if (image == null && pixelSize != null) {
            throw new ParameterException("pixel-size", "there is no image");
        } else if (!exertsTraction && formula.kind() != Kind.FIELD) {
            throw new ParameterException("exerts-traction", "applies to a density only");
        }
    }

    @Override
    public EnergyTerm create(TermContext context) {
        Optional<GreyField> grey = Optional.ofNullable(image).map(file -> GreyField.of(file, pixelSize, context));
        DoubleSupplier young = () -> context.gel()
                .orElseThrow(() -> new ParameterException(
                        "", "the formula reads young, so give a gel, such as gel: {young: 5 kPa}"))
                .young();
        Compiled formula = compile(energy, density, perLength, constants, new Substrate(grey, young));
        for (String name : constants.keySet()) {
            if (!formula.names().contains(name)) {
                context.warn("The formula does not use its constant " + name + ".");
            }
        }
        if (formula.kind() == Kind.ANY) {
            context.warn("The formula does not depend on the cell, so it has no effect.");
        } else {
            context.inform("The formula is " + formula.kind().meaning() + ".");
        }
        Expression value = formula.expression();
        return switch (formula.kind()) {
            case ANY, WHOLE_CELL -> (WholeCellTerm) value::at;
            case ARC -> (ArcTerm) value::at;
            case CONTACT -> (ContactTerm) value::at;
            case CONTOUR -> (ContourTerm) value::at;
            case FIELD -> new Field(value, exertsTraction);
            case MEASURE -> throw new IllegalStateException("A term reads no variable of a measure");
        };
    }

    private static Compiled compile(
            @Nullable String energy,
            @Nullable String density,
            @Nullable String perLength,
            Map<String, Double> constants,
            Substrate substrate) {
        if (energy != null) {
            return new Translator("energy", Kind.ANY, constants, substrate).translate(energy);
        }
        return density != null
                ? new Translator("density", Kind.FIELD, constants, substrate).translate(density)
                : new Translator("per-length", Kind.CONTOUR, constants, substrate)
                        .translate(Objects.requireNonNull(perLength));
    }

    private record Field(Expression value, boolean exertsTraction) implements FieldTerm {
        @Override
        public double density(Place place) {
            return value.at(place);
        }
    }
}
