package org.micropotts.engine.work.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.tfm.field.FieldOptions;
import org.micropotts.engine.tfm.field.FieldReader;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.tfm.gel.Fttc;
import org.micropotts.engine.tfm.gel.LoadedGel;
import org.micropotts.engine.tfm.gel.Plausibility;

/**
 * Finds the traction from a user's displacement, or from each one of a stack.
 *
 * @param regularization λ² in µm²/Pa²; without one, it is cross-validated
 */
public record ReconstructionJob(
        InputFile file,
        @Nullable InputFile vFile,
        FieldOptions options,
        ElasticLayer layer,
        OptionalDouble regularization,
        SummedArea area) {
    private record Solved(Reconstruction found, VectorField displacement, SummedArea.Result inArea) {}

    /** A frame of a stack that cannot be used is left out with a warning, unless all are so. */
    public ComputedFields run(Progress progress) {
        FieldReader reader = new FieldReader(file, vFile, options);
        Integer chosen = options.frame();
        int[] frames = chosen == null ? IntStream.range(0, reader.frames()).toArray() : new int[] {chosen};
        FrameNotes frameNotes = new FrameNotes();
        List<FieldSums> sums = new ArrayList<>();
        Solved first = null;
        InputException refusal = null;
        for (int frame : frames) {
            try {
                List<String> notes = new ArrayList<>();
                Solved solved = solve(reader, frame, new CollectedNotes(notes));
                first = first == null ? solved : first;
                sums.addAll(solved.inArea.sums());
                frameNotes.add(frame, notes);
            } catch (InputException unusable) {
                refusal = refusal == null ? unusable : refusal;
                frameNotes.add(
                        frame, List.of(FieldResult.CAUTION + "a frame was left out: " + unusable.getMessage() + "."));
            }
            if (frames.length > 1) {
                progress.report("reconstructing", (frame + 1.0) / frames.length);
            }
        }
        if (first == null) {
            throw Objects.requireNonNull(refusal);
        }
        List<String> notes = new ArrayList<>(frameNotes.all());
        Plausibility.of(layer).ifPresent(new CollectedNotes(notes)::warn);
        if (frames.length > 1) {
            notes.add(
                    0,
                    "The file holds " + frames.length
                            + " fields, and series.csv has a row for each. The maps, the summary and these notes are of frame "
                            + sums.get(0).frame() + "; --frame chooses another."
                            + (regularization.isEmpty()
                                    ? " Each frame has its own λ²; give --regularization a number to treat all alike."
                                    : ""));
        }
        return new ComputedFields(
                ComputedFields.titleOf(file),
                parameters(first.found),
                notes,
                Optional.empty(),
                Optional.of(first.displacement),
                Optional.of(first.found),
                sums,
                first.inArea.outline());
    }

    private Solved solve(FieldReader reader, int frame, Notes notes) {
        MeasuredField measured = reader.read(frame);
        measured.notes().forEach(notes::inform);
        Fttc fttc = new Fttc(measured.field(), layer);
        Reconstruction found =
                regularization.isPresent() ? fttc.with(regularization.getAsDouble()) : fttc.byCrossValidation();
        notes.inform(String.format(
                Locale.ROOT,
                "A uniform drift of (%.3f, %.3f) µm was removed%s",
                Units.toDecimals(fttc.drift().x(), 3),
                Units.toDecimals(fttc.drift().y(), 3),
                fttc.balanced() ? ", so that the forces balance." : ". The field shows a net force, which was kept."));
        VectorField moved =
                Fields.of(measured.field().grid(), at -> measured.field().at(at).minus(fttc.drift()));
        Double pixelSize = options.pixelSize();
        return new Solved(
                found,
                moved,
                area.sum(
                        new LoadedGel(frame, found.field(), moved, found.regularization()),
                        measured,
                        reader.frames(),
                        pixelSize == null ? measured.pixelSize() : OptionalDouble.of(pixelSize),
                        notes));
    }

    private Map<String, String> parameters(Reconstruction found) {
        Map<String, String> parameters = ComputedFields.parametersOf(layer);
        parameters.putIfAbsent("thickness", "half-space");
        parameters.put(
                "regularization",
                Units.rounded(found.regularization(), "um^2/Pa^2") + (regularization.isPresent() ? "" : " (gcv)"));
        area.describeIn(parameters);
        return parameters;
    }
}
