package org.micropotts.engine.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.StudyRun;

/** What a study keeps of one run: a few hundred bytes. */
public final class RunRow {

    /** The status of a run that threw. */
    public static final String FAILED = "failed";

    private static final int LONGEST_MESSAGE = 1000;

    record StoredArc(Arc arc, Estimate span, Estimate radius, Estimate elasticTension) implements MeanArc {}

    private final String status;
    private final String message;
    private final Map<Measure, Estimate> measures;
    private final List<MeanArc> arcs;

    private RunRow(String status, String message, Map<Measure, Estimate> measures, List<MeanArc> arcs) {
        this.status = status;
        this.message = message;
        this.measures = measures;
        this.arcs = arcs;
    }

    public static RunRow of(CellResult cell) {
        Map<Measure, Estimate> measures = new EnumMap<>(Measure.class);
        Measure.ALL.forEach(measure -> measures.put(measure, measure.of(cell)));
        return new RunRow(
                cell.status(), oneLine(String.join("; ", cell.warnings())), measures, List.copyOf(cell.arcs()));
    }

    public static RunRow failed(String cause) {
        return new RunRow(FAILED, oneLine(cause), Map.of(), List.of());
    }

    private static String oneLine(String text) {
        String line = text.replace("\r", "").replace("\n", "; ");
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    }

    public String status() {
        return status;
    }

    public String message() {
        return message;
    }

    /** Whether it ended with a cell that means can be taken of. */
    public boolean counts() {
        return !status.equals(FAILED) && !status.equals("detached") && !status.equals("reached-edge");
    }

    Estimate get(Measure measure) {
        return measures.getOrDefault(measure, Measure.NONE);
    }

    List<MeanArc> arcs() {
        return arcs;
    }

    /** See {@link StudyRun#numbers()}. */
    public Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Measure measure : Measure.ALL) {
            numbers.put(measure.column, get(measure).mean());
            if (measure.hasError) {
                numbers.put(measure.column + "_se", get(measure).error());
            }
        }
        return numbers;
    }

    public void save(DataOutput out) throws IOException {
        out.writeUTF(status);
        out.writeUTF(message);
        for (Measure measure : Measure.ALL) {
            out.writeDouble(get(measure).mean());
            if (measure.hasError) {
                out.writeDouble(get(measure).error());
            }
        }
        out.writeInt(arcs.size());
        for (MeanArc mean : arcs) {
            Arc arc = mean.arc();
            for (Point anchor : List.of(arc.start(), arc.end())) {
                out.writeDouble(anchor.x());
                out.writeDouble(anchor.y());
            }
            out.writeDouble(arc.halfAngle());
            for (Estimate estimate : List.of(mean.span(), mean.radius(), mean.elasticTension())) {
                out.writeDouble(estimate.mean());
                out.writeDouble(estimate.error());
            }
        }
    }

    public static RunRow restore(DataInput in) throws IOException {
        String status = in.readUTF();
        String message = in.readUTF();
        Map<Measure, Estimate> measures = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.ALL) {
            measures.put(measure, measure.hasError ? estimate(in) : Measure.exact(in.readDouble()));
        }
        List<MeanArc> arcs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            arcs.add(new StoredArc(
                    new Arc(point(in), point(in), in.readDouble()), estimate(in), estimate(in), estimate(in)));
        }
        return new RunRow(status, message, measures, arcs);
    }

    private static Estimate estimate(DataInput in) throws IOException {
        return new Estimate(in.readDouble(), in.readDouble());
    }

    private static Point point(DataInput in) throws IOException {
        return new Point(in.readDouble(), in.readDouble());
    }
}
