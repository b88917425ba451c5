package org.micropotts.engine.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.output.Series;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.contour.Stretch;
import org.micropotts.engine.kernel.Dynamics;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.statistics.SeriesTable;

/** Keeps the series. Its sweeps depend on nothing but the settings, so the rows of replicates line up. */
final class SeriesRecorder {
    /** Beyond this, every second row goes and the interval doubles. */
    private static final int MOST_ROWS = 250_000;
    /** Without a fixed interval, rows are this part of the elapsed time apart. */
    private static final int THINNING = 25;

    private final List<String> columns;
    private final long askedInterval;
    private final List<double[]> rows = new ArrayList<>();
    private long interval;
    private long next;

    SeriesRecorder(Model model, Dynamics dynamics, int interval) {
        this.askedInterval = interval;
        this.interval = interval;
        columns = columns(model, dynamics);
    }

    static List<String> columns(Model model, Dynamics dynamics) {
        List<String> columns = new ArrayList<>(List.of("sweep"));
        if (model.run().sweepDuration() != null) {
            columns.add("time_s");
        }
        columns.addAll(List.of("area_um2", "perimeter_um", "adhesive_area_um2", "coverage"));
        dynamics.energy().names().forEach(term -> columns.add("energy_" + term + "_fJ"));
        columns.addAll(List.of("arc_span_um", "arc_radius_um"));
        return List.copyOf(columns);
    }

    List<String> columns() {
        return columns;
    }

    boolean wasThinned() {
        return interval != askedInterval;
    }

    void observe(Model model, Dynamics dynamics) {
        long sweep = dynamics.sweeps();
        if (sweep < next) {
            return;
        }
        rows.add(row(model, dynamics));
        if (interval > 0 && rows.size() > MOST_ROWS) {
            interval *= 2;
            rows.removeIf(row -> (long) row[0] % interval != 0);
        }
        next = interval > 0 ? (sweep / interval + 1) * interval : sweep + Math.max(1, sweep / THINNING);
    }

    private double[] row(Model model, Dynamics dynamics) {
        Outline outline = dynamics.outline();
        double perimeter = outline.perimeter();
        List<Stretch> arcs = outline.arcs();
        Double duration = model.run().sweepDuration();
        double[] row = new double[columns.size()];
        int column = 0;
        row[column++] = (double) dynamics.sweeps();
        if (duration != null) {
            row[column++] = dynamics.sweeps() * duration;
        }
        row[column++] = dynamics.area();
        row[column++] = perimeter;
        row[column++] = dynamics.adhesiveArea();
        row[column++] = model.coverage(dynamics.area(), dynamics.adhesiveArea());
        for (String term : dynamics.energy().names()) {
            row[column++] = dynamics.energyOf(term, outline, perimeter);
        }
        row[column++] = arcs.isEmpty() ? Double.NaN : arcs.get(0).span();
        row[column] = arcs.isEmpty() ? Double.NaN : arcs.get(0).arc().radius();
        return row;
    }

    /** The rows so far, ending with the present state. */
    Series series(Model model, Dynamics dynamics) {
        List<double[]> all = new ArrayList<>(rows);
        if (all.isEmpty() || all.get(all.size() - 1)[0] < (double) dynamics.sweeps()) {
            all.add(row(model, dynamics));
        }
        return new SeriesTable(columns, all);
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(interval);
        out.writeLong(next);
        out.writeInt(rows.size());
        for (double[] row : rows) {
            for (double value : row) {
                out.writeDouble(value);
            }
        }
    }

    void restore(DataInput in) throws IOException {
        interval = in.readLong();
        next = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            double[] row = new double[columns.size()];
            for (int column = 0; column < row.length; column++) {
                row[column] = in.readDouble();
            }
            rows.add(row);
        }
    }
}
