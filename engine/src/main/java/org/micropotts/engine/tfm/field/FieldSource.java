package org.micropotts.engine.tfm.field;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.micropotts.api.InputException;
import org.micropotts.api.Table.Column;
import org.micropotts.api.output.FieldResult;
import org.micropotts.engine.input.table.TextTable;
import org.micropotts.engine.input.units.Units;

/** A file that is being read: the user's options, the units that follow from them, and the notes on how it was read. */
final class FieldSource {
    private static final Set<String> PIXELS = Set.of("", "px", "pix", "pixel", "pixels");

    private static final Set<String> PER_FRAME = Set.of("frame", "dt", "deltat");
    private static final Map<String, Double> SECONDS =
            Map.of("s", 1.0, "sec", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0);

    final String name;
    final FieldOptions options;
    private final Set<String> notes = new LinkedHashSet<>();

    /** By option, the note that it gets unless it turns out to have an effect. */
    private final Map<String, String> unused = new LinkedHashMap<>();

    FieldSource(String name, FieldOptions options) {
        this.name = name;
        this.options = options;
        if (options.pixelSize() != null) {
            unused.put("pixel-size", "The file has its own units, so the pixel size was not used for it.");
        }
        if (options.frameInterval() != null) {
            unused.put("frame-interval", "The file holds no velocities, so the frame interval was not used.");
        }
        if (options.columns() != null) {
            unused.put("columns", "The file is no table of vectors, so the names of columns were not used.");
        }
    }

    /** For one frame, whose notes add to those on the file. */
    FieldSource copy() {
        FieldSource copy = new FieldSource(name, options);
        copy.notes.addAll(notes);
        copy.unused.keySet().retainAll(unused.keySet());
        return copy;
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void caution(String sentence) {
        notes.add(FieldResult.CAUTION + sentence);
    }

    /** Records that an option had an effect. */
    void uses(String option) {
        unused.remove(option);
    }

    /** With a note on each option that had no effect. */
    List<String> notes() {
        notes.addAll(unused.values());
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
        OptionalDouble known = new Column(0, "", unit).micrometres();
        if (known.isPresent()) {
            note("Lengths are in " + (known.getAsDouble() == 1 ? "µm" : unit) + ", as the file says.");
            return known.getAsDouble();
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
        uses("pixel-size");
        note("Lengths are in pixels of " + Units.rounded(pixelSize, "µm") + ".");
        return pixelSize;
    }

    /** µm per unit of a vector, which may be a velocity. The file may state the time between the images, in s. */
    double displacement(String unit, OptionalDouble stated) {
        Double given = options.frameInterval();
        // OpenPIV divides by the time between the images, and writes no unit.
        String[] parts = (unit.isEmpty() && given != null ? "/s" : unit).split("/|_per_|_", 2);
        if (parts.length == 1 || PER_FRAME.contains(parts[1])) {
            return length(parts[0]);
        }
        Double seconds = SECONDS.get(parts[1]);
        if (seconds == null) {
            throw fault(TextTable.quote(unit) + " is no unit of displacement; expected um, nm, mm, m or px");
        }
        double interval = given != null
                ? given
                : stated.orElseThrow(() -> fault("the vectors are a velocity in " + unit
                        + ", not a displacement; give the time between the two images, as in "
                        + option("frame-interval", "1 s")));
        uses("frame-interval");
        note("The vectors are velocities, and were multiplied by " + Units.rounded(interval, "s")
                + (given == null ? ", as the file says." : "."));
        if (Math.abs(stated.orElse(interval) / interval - 1) > 1e-3) {
            caution("the file says that its images are " + Units.rounded(stated.orElseThrow(), "s") + " apart, not "
                    + Units.rounded(interval, "s") + " as given.");
        }
        return length(parts[0]) * interval / seconds;
    }
}
