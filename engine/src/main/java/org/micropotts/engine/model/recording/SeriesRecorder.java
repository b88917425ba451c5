package org.micropotts.engine.model.recording;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.measure.Moment;

/** Keeps the series. Its sweeps depend on nothing but the scenario, so the rows of replicates line up. */
public final class SeriesRecorder {
    /** Beyond this, every second row goes and the interval doubles. */
    private static final int MOST_ROWS = 250_000;
    /** The same for an interval that nobody asked for. */
    private static final int MOST_EVEN_ROWS = 2000;

    /** Without a fixed interval, rows are this part of the elapsed time apart. */
    private static final int THINNING = 25;

    private final List<String> columns = new ArrayList<>();
    private final List<String> terms;
    private final @Nullable Double sweepDuration;
    private final long askedInterval;
    private final @Nullable Gauge gauge;
    private final boolean forces;
    private final List<double[]> rows = new ArrayList<>();
    private long interval;
    private long next;

    /**
     * What a row says of the cell.
     *
     * @param energies gives the energy of a term by its key
     */
    public record Row(Moment cell, double coverage, ToDoubleFunction<String> energies) {}

    SeriesRecorder(List<String> terms, @Nullable Double sweepDuration, Recording recording, Gauge gauge) {
        int interval = recording.seriesEvery();
        forces = recording.forces();
        this.gauge = recording.measured() ? gauge : null;
        this.terms = terms;
        this.sweepDuration = sweepDuration;
        this.askedInterval = interval;
        this.interval = interval;
        columns.add("sweep");
        if (sweepDuration != null) {
            columns.add("time_s");
        }
        columns.addAll(List.of("area_um2", "perimeter_um", "adhesive_area_um2", "coverage"));
        terms.forEach(term -> columns.add("energy_" + term + "_fJ"));
        columns.addAll(List.of("arc_span_um", "arc_radius_um"));
        if (recording.measured()) {
            columns.addAll(gauge.columns());
        }
    }

    /** Takes over the rows of an earlier recorder, if it had the same columns. */
    void continueFrom(SeriesRecorder earlier) {
        if (columns.equals(earlier.columns)) {
            rows.addAll(earlier.rows);
            interval = earlier.interval;
            next = earlier.next;
        }
    }

    /** What the user should know about the rows. */
    Optional<String> warning() {
        return interval == askedInterval || askedInterval == 0
                ? Optional.empty()
                : Optional.of("The series grew too long, so its rows are further apart than was asked for.");
    }

    boolean isDue(long sweep) {
        return sweep >= next;
    }

    /** Adds a row. Unless an interval was asked for, the rows take the even one from when it is not 0. */
    void add(Recorder.Source run, LongSupplier evenInterval) {
        long sweep = run.sweeps();
        rows.add(row(run));
        interval = interval == 0 ? evenInterval.getAsLong() : interval;
        if (interval > 0 && rows.size() > (askedInterval > 0 ? MOST_ROWS : MOST_EVEN_ROWS)) {
            interval *= 2;
            rows.removeIf(row -> (long) row[0] % interval != 0);
        }
        next = interval > 0 ? (sweep / interval + 1) * interval : sweep + Math.max(1, sweep / THINNING);
    }

    Map<String, Double> numbers(Recorder.Source run) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (double value : row(run)) {
            numbers.put(columns.get(numbers.size()), value);
        }
        return numbers;
    }

    private double[] row(Recorder.Source run) {
        long sweep = run.sweeps();
        Row state = run.row();
        Moment cell = state.cell();
        List<Arc> arcs = cell.shape().arcs();
        DoubleStream.Builder row = DoubleStream.builder().add((double) sweep);
        if (sweepDuration != null) {
            row.add(sweep * sweepDuration);
        }
        row.add(cell.area()).add(cell.perimeter()).add(cell.adhesiveArea()).add(state.coverage());
        terms.forEach(term -> row.add(state.energies().applyAsDouble(term)));
        row.add(arcs.isEmpty() ? Double.NaN : arcs.get(0).span());
        row.add(arcs.isEmpty() ? Double.NaN : arcs.get(0).radius());
        if (gauge != null) {
            Arrays.stream(gauge.row(cell, forces || run.dependsOnTime())).forEach(row);
        }
        return row.build().toArray();
    }

    /** The rows so far, ending with the present state. */
    Series series(Recorder.Source run) {
        List<double[]> all = new ArrayList<>(rows);
        if (all.isEmpty() || all.get(all.size() - 1)[0] < (double) run.sweeps()) {
            all.add(row(run));
        }
        return new SeriesTable(List.copyOf(columns), all);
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

    void restore(DataInput in, boolean measured) throws IOException {
        int stored = columns.size()
                - (measured || gauge == null ? 0 : gauge.columns().size());
        interval = in.readLong();
        next = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            double[] row = new double[columns.size()];
            for (int column = 0; column < row.length; column++) {
                row[column] = column < stored ? in.readDouble() : Double.NaN;
            }
            rows.add(row);
        }
    }
}
