package org.micropotts.plugins.pattern.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;

/**
 * How a file's units become µm. A missing scale is asked for, never guessed.
 *
 * @param key the parameter that gives the length of one unit
 * @param noun what the file's unit is called
 * @param given the value of that parameter
 * @param width the overall width in µm that the user gives in its place. Its key is {@code scale-to-width}, since a
 *     scenario could inherit a preset's {@code width} unnoticed.
 */
public record Scale(
        String key,
        String noun,
        @Nullable Double given,
        @Nullable Double width) {
    private static final double WIDEST_PLAUSIBLE = 1000;
    private static final double NARROWEST_PLAUSIBLE = 1;

    public Scale {
        if (given != null && width != null) {
            throw new ParameterException("scale-to-width", "give either " + key + " or scale-to-width");
        }
    }

    /** Returns the µm per unit, and tells the user the size of what was read. */
    public double resolve(InputFile file, Supplier<OptionalDouble> stated, Bounds extent, Notes notes) {
        double scale;
        String source;
        if (given != null) {
            scale = given;
            source = "as given" + overridden(stated, scale);
        } else if (width != null) {
            scale = width / extent.width();
            source = "from scale-to-width" + overridden(stated, scale);
        } else {
            scale = stated.get()
                    .orElseThrow(() -> new ParameterException(
                            key,
                            file.name() + " states no scale, and its pattern measures " + size(extent, 1) + " " + noun
                                    + "s. Give " + key + ", the length of one " + noun
                                    + " (such as 0.1 um), or scale-to-width"));
            source = "as the file states";
        }
        notes.inform(file.name() + ": one " + noun + " is " + brief(scale) + " µm, " + source
                + "; the pattern measures " + size(extent, scale) + " µm.");
        double longest = scale * Math.max(extent.width(), extent.height());
        if (longest > WIDEST_PLAUSIBLE || longest < NARROWEST_PLAUSIBLE) {
            notes.warn(file.name() + " gives a pattern of " + size(extent, scale)
                    + " µm, far from the size of a cell. Check " + key + ", or choose an island.");
        }
        return scale;
    }

    private static String overridden(Supplier<OptionalDouble> stated, double scale) {
        try {
            double own = stated.get().orElse(scale);
            return Math.abs(own / scale - 1) < 1e-3 ? "" : ", in place of the file's " + brief(own) + " µm";
        } catch (InputException notSquare) {
            return ", although the file's pixels are not square";
        }
    }

    /** Rounds to five digits for a message. */
    public static String brief(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    private static String size(Bounds extent, double scale) {
        return brief(scale * extent.width()) + " × " + brief(scale * extent.height());
    }
}
