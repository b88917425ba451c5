package org.micropotts.app.cli;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.engine.input.units.Units;
import picocli.CommandLine.Option;

/** The gel's material, for the commands that work on a user's own field. */
final class LayerOptions {
    @Option(names = "--young", required = true, paramLabel = "E", description = "Young's modulus, such as 5kPa.")
    String young = "";

    @Option(names = "--poisson", paramLabel = "NU", description = "Poisson's ratio; by default 0.5.")
    String poisson = "0.5";

    @Option(
            names = "--thickness",
            paramLabel = "H",
            description = "Thickness, such as 100um; by default a half-space, or 100um for fem.")
    @Nullable
    String thickness;

    ElasticLayer layer(Console console) {
        double modulus = positive("--young", young, "kPa");
        if (modulus >= 500 && young.chars().noneMatch(c -> c == 'P' || c == 'p' || c == 'N')) {
            console.warn("--young " + young + " has no unit, so it is in kPa; write " + young + "Pa if that is meant");
        }
        double ratio = number("--poisson", poisson, "");
        if (ratio < 0 || ratio > 0.5) {
            throw new InputException("--poisson: expected a Poisson's ratio from 0 to 0.5, found " + poisson);
        }
        return new ElasticLayer(
                modulus,
                ratio,
                thickness == null ? Double.POSITIVE_INFINITY : positive("--thickness", thickness, "um"));
    }

    static double positive(String option, String text, String unit) {
        double value = number(option, text, unit);
        if (value <= 0) {
            throw new InputException(option + ": expected a positive value, found " + text);
        }
        return value;
    }

    static double number(String option, String text, String unit) {
        try {
            return Units.parse(text, unit);
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
