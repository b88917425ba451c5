package org.micropotts.plugins.pattern.presets;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;

/** The width of a preset's lines. */
final class LineWidth {
    /** The proportion of a laboratory's crossbow mask. */
    static final double USUAL = 0.17;

    /** In µm. */
    private static final double FINEST = 0.1;

    private LineWidth() {}

    static double of(@Nullable Double given, double size, double limit, Notes notes) {
        return of(given, USUAL, size, limit, notes);
    }

    /** Returns the given width or a proportion of the size. {@code limit} is the width at which lines would fill the shape. */
    static double of(@Nullable Double given, double proportion, double size, double limit, Notes notes) {
        double width = given == null ? proportion * size : given;
        if (width >= limit) {
            throw new ParameterException(
                    "line-width",
                    String.format(
                            Locale.ROOT,
                            "lines of %.4g µm would fill this pattern: expected less than %.4g µm",
                            width,
                            limit));
        }
        if (width < FINEST) {
            notes.warn(String.format(
                    Locale.ROOT,
                    "Lines of %.3g µm are finer than micropatterns are made. Check the unit of line-width.",
                    width));
        }
        if (given == null) {
            notes.derived("line-width", width, "um");
        }
        return width;
    }
}
