package org.micropotts.engine.work.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.tfm.field.ArcTable;
import org.micropotts.engine.tfm.field.FieldReader;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.work.field.CollectedNotes;
import org.micropotts.engine.work.fit.alignment.Registration;
import org.micropotts.engine.work.fit.observation.ArcTarget;
import org.micropotts.engine.work.fit.observation.FieldTarget;
import org.micropotts.engine.work.fit.observation.MeasuredOutline;
import org.micropotts.engine.work.fit.observation.MeasuredVectors;
import org.micropotts.engine.work.fit.observation.ShapeTarget;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.search.MaskReader;

/** Reads the files of a fit's targets, and notes how. */
final class TargetReader {
    private final Plugins plugins;
    private final Binder binder;
    private final Set<String> notes;

    TargetReader(Plugins plugins, Binder binder, Set<String> notes) {
        this.plugins = plugins;
        this.binder = binder;
        this.notes = notes;
    }

    /** The targets of one entry of {@code fit.targets}. A faulty file is thrown; a mask's faulty options go to the binder's faults. */
    List<Target> read(FitSettings.TargetSettings settings, Scenario scenario, String path) {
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
            List<MeasuredVectors> cells = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                MeasuredField field = FieldReader.displacement(
                        fields.get(i), second == null ? null : second.get(i), settings.fieldOptions());
                notes.add(fields.get(i).name() + ": " + String.join(" ", field.notes()));
                cells.add(new MeasuredVectors(fields.get(i).name(), field));
            }
            targets.add(new FieldTarget(
                    cells, registration, settings.weight(), scenario.model().grid()));
        }
        if (fields == null && settings.hasFieldOptions()) {
            notes.add(path + " has no displacement, so its options for displacement files were not used.");
        }
        List<Node> masks = settings.mask();
        if (masks != null) {
            List<MeasuredOutline> cells = masks.stream()
                    .map(mask -> outline(mask, settings.pixelSize(), path + ".mask"))
                    .flatMap(Optional::stream)
                    .toList();
            targets.add(new ShapeTarget(
                    cells, registration, settings.weight(), scenario.model().grid()));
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
        String name = MaskReader.nameOf(mask);
        return new MaskReader(plugins, binder).read(mask, pixelSize, path).map(pattern -> {
            try {
                MeasuredOutline outline = MeasuredOutline.of(name, pattern.region(new CollectedNotes(notes)));
                notes.add(name + ": The cell covers " + Units.rounded(outline.area(), "um^2") + ".");
                return outline;
            } catch (ParameterException refusal) {
                throw new ParameterException("mask", String.valueOf(refusal.getMessage()));
            }
        });
    }
}
