package org.micropotts.engine.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.field.ArcTable;
import org.micropotts.engine.field.FieldReader;
import org.micropotts.engine.field.MeasuredField;
import org.micropotts.engine.parameter.Binder;
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.plugin.Plugins;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.units.Units;
import org.micropotts.engine.yaml.Node;
import org.micropotts.engine.yaml.Trees;

/** Reads the files of a fit's targets, and notes how. */
final class TargetReader {
    private static final Map<String, String> MASK_TYPES = Map.of(
            "svg", "drawing", "dxf", "drawing", "gds", "drawing", "roi", "outline", "csv", "outline", "txt", "outline");

    private final Plugins plugins;
    private final Binder binder;
    private final Set<String> notes;

    TargetReader(Plugins plugins, Binder binder, Set<String> notes) {
        this.plugins = plugins;
        this.binder = binder;
        this.notes = notes;
    }

    /** What one entry of {@code fit.targets} holds. Throws if a file does not suit, unless the binder took the fault. */
    List<Target> read(FitSettings.Target settings, Scenario scenario, String path) {
        List<Target> targets = new ArrayList<>();
        Registration registration = new Registration(settings.centre(), settings.rotation());
        List<InputFile> fields = settings.displacement();
        if (fields != null) {
            if (scenario.gel().isEmpty()) {
                throw new ParameterException(
                        "displacement",
                        "a displacement needs the gel that it was measured on; add one, such as gel: {young: 5 kPa}");
            }
            if (Trees.find(scenario.document().root(), "gel.young").isEmpty()) {
                notes.add("Caution: the gel's stiffness is not given, so it is "
                        + Units.rounded(scenario.gel().get().layer().young(), "kPa")
                        + "; all fitted forces scale with it.");
            }
            List<InputFile> second = settings.vFile();
            List<MeasuredCell> cells = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                MeasuredField field = FieldReader.displacement(
                        fields.get(i), second == null ? null : second.get(i), settings.fieldOptions());
                notes.add(fields.get(i).name() + ": " + String.join(" ", field.notes()));
                cells.add(new MeasuredCell(fields.get(i).name(), field));
            }
            targets.add(new FieldTarget(cells, registration, settings.weight(), scenario.model()));
        }
        List<Node> masks = settings.mask();
        if (masks != null) {
            List<MeasuredOutline> cells = masks.stream()
                    .map(mask -> outline(mask, settings.pixelSize(), path + ".mask"))
                    .flatMap(Optional::stream)
                    .toList();
            targets.add(new ShapeTarget(cells, registration, settings.weight(), scenario.model()));
        }
        InputFile arcs = settings.arcs();
        if (arcs != null) {
            ArcTable table = ArcTable.read(arcs, settings.fieldOptions());
            notes.add(arcs.name() + ": " + String.join(" ", table.notes()));
            targets.add(ArcTarget.of(arcs.name(), table, settings.weight(), scenario.model()));
        }
        return targets;
    }

    /** A mask is read by the pattern plugins, in the coordinates of its file. */
    private Optional<MeasuredOutline> outline(Node mask, @Nullable Double pixelSize, String path) {
        Node.Mapping given = mask instanceof Node.Mapping mapping
                ? mapping
                : new Node.Mapping(Map.of("file", mask), mask.location());
        String name = given.get("file").orElse(null) instanceof Node.Scalar file ? file.text() : "mask";
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        PluginType type = plugins.get(
                PluginKind.PATTERN,
                given.get("type").orElse(null) instanceof Node.Scalar named
                        ? named.text()
                        : MASK_TYPES.getOrDefault(ending, "image"));
        boolean scaled =
                given.get("pixel-size").isPresent() || given.get("width").isPresent();
        if (pixelSize != null
                && !scaled
                && type.parameters().stream()
                        .anyMatch(parameter -> parameter.key().equals("pixel-size"))) {
            given = given.with("pixel-size", new Node.Scalar(Units.format(pixelSize, "um"), false, mask.location()));
        }
        return binder.bind(type.type().asSubclass(Pattern.class), given, path, List.of("type"))
                .map(bound -> {
                    try {
                        MeasuredOutline outline =
                                MeasuredOutline.of(name, bound.value().region(new Listener()));
                        notes.add(name + ": The cell covers " + Units.rounded(outline.area(), "um^2") + ".");
                        return outline;
                    } catch (ParameterException refusal) {
                        throw new ParameterException("mask", String.valueOf(refusal.getMessage()));
                    }
                });
    }

    private final class Listener implements Notes {
        @Override
        public void derived(String name, double value, String unit) {}

        @Override
        public void inform(String message) {
            notes.add(message);
        }

        @Override
        public void warn(String message) {
            notes.add("Caution: " + message);
        }
    }
}
