package org.micropotts.engine.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.micropotts.api.InputException;

/** One reading of a file: the user's options, the units that follow from them, and what is to be said about it. */
final class Reading {
    private static final Map<String, Double> MICROMETRES =
            Map.of("um", 1.0, "micron", 1.0, "microns", 1.0, "nm", 1e-3, "mm", 1e3, "cm", 1e4, "m", 1e6);
    private static final Set<String> PIXELS = Set.of("", "px", "pix", "pixel", "pixels");

    final String name;
    final FieldOptions options;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean usedPixels;

    Reading(String name, FieldOptions options) {
        this.name = name;
        this.options = options;
    }

    /** Four significant digits. */
    static String format(double value) {
        return new BigDecimal(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    List<String> notes() {
        if (options.pixelSize() != null && !usedPixels) {
            note("The file has its own units, so the pixel size was not used.");
        }
        return List.copyOf(notes);
    }

    InputException fault(String message) {
        return new InputException(name + ": " + message);
    }

    String option(String option, String example) {
        return options.spelling().of(option, example);
    }

    /** µm per unit of length. No unit means pixels. */
    double length(String unit) {
        Double known = MICROMETRES.get(unit);
        if (known != null) {
            note("Lengths are in " + (known == 1 ? "µm" : unit) + ", as the header says.");
            return known;
        }
        if (!PIXELS.contains(unit)) {
            throw fault(TextTable.quote(unit) + " is no unit of length; expected um, nm, mm, m or px");
        }
        Double pixelSize = options.pixelSize();
        if (pixelSize == null) {
            throw fault((unit.isEmpty() ? "the file states no unit" : "the lengths are in pixels")
                    + "; give the size of a pixel, as in " + option("pixel-size", "0.2 um")
                    + (unit.isEmpty() ? " (1 um if the numbers are in µm already)" : ""));
        }
        usedPixels = true;
        note("Lengths are in pixels of " + format(pixelSize) + " µm.");
        return pixelSize;
    }

    /** µm per unit of a vector, which may be a velocity. The hint is an interval in s that the file suggests. */
    double displacement(String unit, OptionalDouble hint) {
        String[] parts = unit.split("/|_per_|_", 2);
        if (parts.length == 1 || parts[1].equals("frame")) {
            return length(parts[0]);
        }
        Double interval = options.frameInterval();
        Double seconds = Map.of("s", 1.0, "sec", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0)
                .get(parts[1]);
        if (seconds == null) {
            throw fault(TextTable.quote(unit) + " is no unit of displacement; expected um, nm, mm, m or px");
        }
        if (interval == null) {
            throw fault("the vectors are a velocity in " + unit
                    + ", not a displacement; give the time between the two images, as in "
                    + option("frame-interval", format(hint.orElse(1)) + " s")
                    + (hint.isPresent() ? ", which its conversion factors imply" : ""));
        }
        note("The vectors are velocities, and were multiplied by " + format(interval) + " s.");
        return length(parts[0]) * interval / seconds;
    }
}
