package org.micropotts.engine.work.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.work.field.MaskFile;

/** Reads the outline of a cell with the pattern plugins. A scenario names its file, or writes it like a pattern. */
public record MaskReader(Plugins plugins, Binder binder) {
    /** The name of a mask's file. */
    public static String nameOf(Node mask) {
        return spelledOut(mask).get("file").orElse(null) instanceof Node.Scalar file ? file.text() : "mask";
    }

    private static Node.Mapping spelledOut(Node mask) {
        return mask instanceof Node.Mapping mapping ? mapping : new Node.Mapping(Map.of("file", mask), mask.location());
    }

    /**
     * Nothing if the binder took a fault.
     *
     * @param pixelSize in µm, for a mask that gives no scale of its own
     */
    public Optional<Pattern> read(Node mask, @Nullable Double pixelSize, String path) {
        Node.Mapping given = spelledOut(mask);
        PluginType type = plugins.get(
                PluginKind.PATTERN,
                given.get("type").orElse(null) instanceof Node.Scalar named
                        ? named.text()
                        : MaskFile.typeOf(nameOf(mask)));
        boolean scaled =
                given.get("pixel-size").isPresent() || given.get("width").isPresent();
        if (pixelSize != null
                && !scaled
                && type.parameters().stream()
                        .anyMatch(parameter -> parameter.key().equals("pixel-size"))) {
            given = given.with("pixel-size", new Node.Scalar(Units.format(pixelSize, "um"), false, mask.location()));
        }
        return binder.bind(type.type().asSubclass(Pattern.class), given, path, List.of("type"))
                .map(Bound::value);
    }
}
