package org.micropotts.engine.work.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.StudyRun;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.result.ModelResult;
import org.micropotts.engine.store.Lists;
import org.micropotts.engine.store.Points;

/**
 * What a study keeps of one run: a few hundred bytes.
 *
 * @param further the numbers beyond those that every run has: the shape, the strain energy, the motion and the scenario's measures,
 *     which differ from one condition to the next
 */
public record RunRow(
        String status,
        String message,
        Map<RunColumn, Estimate> measures,
        Map<String, Estimate> further,
        boolean dependsOnTime,
        List<MeanArc> arcs) {
    /** The status of a run that threw. */
    public static final String FAILED = "failed";

    private static final int LONGEST_MESSAGE = 1000;

    /** Begins a stored row. One of the first release begins with its status, and a resumed journal holds both kinds. */
    private static final String VERSION = "2";

    /** Solves the run's gel, if it has one. If that fails, the row says why, and has all other numbers. */
    public static RunRow of(RunResult run) {
        CellResult cell = run.cell();
        Map<RunColumn, Estimate> measures = new EnumMap<>(RunColumn.class);
        RunColumn.ALL.forEach(measure -> measures.put(measure, measure.of(cell)));
        List<String> warnings = new ArrayList<>(cell.warnings());
        Map<String, Estimate> own = cell.measures();
        Map<String, Estimate> further = new LinkedHashMap<>();
        Gauge.SHAPE.forEach(name -> further.put(name, own.getOrDefault(name, RunColumn.NONE)));
        if (run.gel().isPresent()) {
            further.put(Gauge.STRAIN_ENERGY, RunColumn.NONE);
            try {
                further.put(
                        Gauge.STRAIN_ENERGY, RunColumn.exact(run.strainEnergy().orElse(0)));
                warnings.addAll(run.gelWarnings());
            } catch (RuntimeException e) {
                warnings.add(
                        "the gel could not be solved: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
            }
        }
        // Only some replicates of a colony may have a motion, which must not move the columns of the others.
        further.putAll(cell.cells().isEmpty() ? Map.of() : own);
        cell.motion().ifPresent(motion -> further.putAll(motion.numbers()));
        further.putAll(own);
        return new RunRow(
                cell.status(),
                oneLine(String.join("; ", warnings)),
                measures,
                further,
                cell.dependsOnTime(),
                List.copyOf(cell.arcs()));
    }

    public static RunRow failed(String cause) {
        return new RunRow(FAILED, oneLine(cause), Map.of(), Map.of(), false, List.of());
    }

    private static String oneLine(String text) {
        String line = text.replace("\r", "").replace("\n", "; ");
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    }

    /** Whether it ended with a cell that means can be taken of. */
    public boolean counts() {
        return !status.equals(FAILED) && !Status.of(status).lostCell();
    }

    Estimate get(RunColumn measure) {
        return measures.getOrDefault(measure, RunColumn.NONE);
    }

    /** See {@link StudyRun#numbers()}. The names are those of {@link #further()} in all rows of the study. */
    public Map<String, Double> numbers(List<String> names) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (RunColumn measure : RunColumn.ALL) {
            numbers.put(measure.column, get(measure).mean());
            if (measure.hasError) {
                numbers.put(measure.column + "_se", get(measure).error());
            }
        }
        for (String name : names) {
            Estimate value = further.getOrDefault(name, RunColumn.NONE);
            numbers.put(name, value.mean());
            if (!name.equals(Gauge.STRAIN_ENERGY)) {
                numbers.put(name + "_se", value.error());
            }
        }
        return numbers;
    }

    public void save(DataOutput out) throws IOException {
        out.writeUTF(VERSION);
        out.writeUTF(status);
        out.writeUTF(message);
        for (RunColumn measure : RunColumn.ALL) {
            out.writeDouble(get(measure).mean());
            if (measure.hasError) {
                out.writeDouble(get(measure).error());
            }
        }
        out.writeInt(arcs.size());
        for (MeanArc mean : arcs) {
            Arc arc = mean.arc();
            Points.write(out, arc.start());
            Points.write(out, arc.end());
            out.writeDouble(arc.halfAngle());
            for (Estimate estimate : List.of(mean.span(), mean.radius(), mean.elasticTension())) {
                out.writeDouble(estimate.mean());
                out.writeDouble(estimate.error());
            }
        }
        out.writeBoolean(dependsOnTime);
        out.writeInt(further.size());
        for (Map.Entry<String, Estimate> number : further.entrySet()) {
            out.writeUTF(number.getKey());
            out.writeDouble(number.getValue().mean());
            out.writeDouble(number.getValue().error());
        }
    }

    public static RunRow restore(DataInput in) throws IOException {
        String first = in.readUTF();
        boolean current = first.equals(VERSION);
        String status = current ? in.readUTF() : first;
        String message = in.readUTF();
        Map<RunColumn, Estimate> measures = new EnumMap<>(RunColumn.class);
        for (RunColumn measure : RunColumn.ALL) {
            measures.put(measure, measure.hasError ? estimate(in) : RunColumn.exact(in.readDouble()));
        }
        List<MeanArc> arcs = Lists.read(
                in,
                arc -> new ModelResult.MeasuredArc(
                        new Arc(Points.read(arc), Points.read(arc), arc.readDouble()),
                        estimate(arc),
                        estimate(arc),
                        estimate(arc)));
        boolean dependsOnTime = current && in.readBoolean();
        Map<String, Estimate> further = new LinkedHashMap<>();
        for (int left = current ? in.readInt() : 0; left > 0; left--) {
            further.put(in.readUTF(), estimate(in));
        }
        return new RunRow(status, message, measures, further, dependsOnTime, arcs);
    }

    private static Estimate estimate(DataInput in) throws IOException {
        return new Estimate(in.readDouble(), in.readDouble());
    }
}
