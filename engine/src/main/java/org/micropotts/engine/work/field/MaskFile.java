package org.micropotts.engine.work.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.SuppliedSource;

/**
 * A cell mask, which a pattern plugin reads in the coordinates of its file.
 *
 * @param settings parameters of the plugin, or its {@code type}, as YAML texts
 */
public record MaskFile(InputFile file, Map<String, String> settings, Plugins plugins) {
    private static final String IMAGE = "image";
    private static final List<String> SCALES = List.of("pixel-size", "unit", "scale-to-width");

    /** The type of pattern that reads a file, by the ending of its name. */
    public static String typeOf(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "svg", "dxf", "gds", "gds2", "gdsii" -> "drawing";
            case "roi", "zip", "csv", "tsv", "txt", "dat" -> "outline";
            default -> IMAGE;
        };
    }

    private String type() {
        return settings.getOrDefault("type", typeOf(file.name()));
    }

    /** The number of images, unless the user has chosen one. */
    int frames() {
        return type().equals(IMAGE) && !settings.containsKey("frame")
                ? file.image(0).frames()
                : 1;
    }

    boolean hasYUp() {
        return file.name().matches("(?is).*\\.(dxf|gds|gds2|gdsii)")
                || settings.getOrDefault("y-up", "").matches("(?i)true|yes|on");
    }

    /**
     * Reads what the mask encloses.
     *
     * @param frame of a stack, or empty for the plugin's choice
     * @param pixelSize of the displacement's images in µm, which holds for an image, and for an outline or drawing without a unit
     */
    Region read(OptionalInt frame, OptionalDouble pixelSize, Notes notes) {
        PluginType type = plugins.get(PluginKind.PATTERN, type());
        Map<String, String> values = new LinkedHashMap<>(Map.of("island", "all", "fill-holes", "true"));
        values.keySet().retainAll(type.parameters().stream().map(Parameter::key).toList());
        values.put("file", "'" + file.name().replace("'", "''") + "'");
        frame.ifPresent(index -> values.put("frame", Integer.toString(index)));
        values.putAll(settings);
        values.remove("type");
        Optional<String> pixel = SCALES.stream().anyMatch(settings::containsKey)
                ? Optional.empty()
                : pixelSize.stream().mapToObj(size -> Units.format(size, "um")).findFirst();
        if (pixel.isPresent() && type().equals(IMAGE)) {
            values.put("pixel-size", pixel.get());
            file.image(0).pixelSize().stream()
                    .filter(own -> Math.abs(own / pixelSize.getAsDouble() - 1) > 0.02)
                    .forEach(
                            own -> notes.warn(
                                    file.name() + " states pixels of " + Units.rounded(own, "um")
                                            + ", but those of the displacement were used; --mask-set pixel-size=... sets the mask's own."));
        }
        try {
            return region(type, values, notes);
        } catch (ParameterException refusal) {
            if (pixel.isPresent()
                    && SCALES.contains(refusal.key())
                    && values.putIfAbsent(refusal.key(), pixel.get()) == null) {
                return region(type, values, notes);
            }
            throw new InputException(
                    "--mask: " + refusal.getMessage()
                            + (refusal.key().equals("file") ? "" : " (with --mask-set " + refusal.key() + "=...)"),
                    refusal);
        }
    }

    private Region region(PluginType type, Map<String, String> values, Notes notes) {
        Location supplied = new Location(new SuppliedSource("--mask-set", Map.of(file.name(), file.bytes())), 0);
        List<String> said = new ArrayList<>();
        Region region = Blame.during(
                List.of(type),
                () -> type.create(Pattern.class, values, supplied).region(new CollectedNotes(said)));
        // That a default of ours had no effect is no news to the user.
        said.stream()
                .filter(note -> settings.containsKey("fill-holes") || !note.contains("fill-holes has no effect"))
                .forEach(notes::inform);
        return region;
    }
}
