package org.micropotts.engine.work.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.recording.SeriesTable;
import org.micropotts.engine.store.Lists;

/** The series of replicates, summed sweep by sweep. Each column has a sum for each of its {@link Averaging#parts()}. */
final class CurveSums {
    private List<String> columns = List.of();
    private final Map<Long, List<ExactSum>> bySweep = new TreeMap<>();

    /** Adds the first rows of a series, whose first column is the sweep. */
    void add(Series series, int rows) {
        widen(series.columns());
        List<Averaging> kinds = series.columns().stream().map(Averaging::of).toList();
        for (int row = 0; row < rows; row++) {
            List<ExactSum> sums = at((long) series.value(row, 0));
            for (int column = 0, index = 0; column < kinds.size(); column++) {
                for (int part = 0; part < kinds.get(column).parts(); part++) {
                    get(sums, index++).add(kinds.get(column).part(part, series.value(row, column)));
                }
            }
        }
    }

    /** The sums of the first release end early, and a resumed study adds longer rows to them. */
    private void widen(List<String> names) {
        columns = names.size() > columns.size() ? names : columns;
    }

    private List<ExactSum> at(long sweep) {
        return bySweep.computeIfAbsent(sweep, key -> new ArrayList<>());
    }

    private static ExactSum get(List<ExactSum> sums, int index) {
        while (sums.size() <= index) {
            sums.add(new ExactSum());
        }
        return sums.get(index);
    }

    private static int width(List<String> names) {
        return names.stream().mapToInt(name -> Averaging.of(name).parts()).sum();
    }

    /** The columns of time, then {@code runs}, then each quantity with its error. */
    Series means() {
        int times = columns.contains("time_s") || columns.contains("lag_s") ? 2 : 1;
        List<String> names = new ArrayList<>(columns.subList(0, times));
        names.add("runs");
        for (String column : columns.subList(times, columns.size())) {
            names.addAll(List.of(column, column + "_se"));
        }
        List<double[]> rows = new ArrayList<>();
        bySweep.forEach((sweep, sums) -> {
            double[] row = new double[names.size()];
            row[times - 1] = sums.get(times - 1).estimate().mean();
            row[0] = sweep;
            row[times] = sums.get(0).count();
            for (int column = times, index = times, at = times + 1; column < columns.size(); column++, at += 2) {
                Averaging kind = Averaging.of(columns.get(column));
                int first = index;
                Estimate estimate = kind.mean(
                        part -> get(sums, first + part).estimate(),
                        get(sums, first).count());
                row[at] = estimate.mean();
                row[at + 1] = estimate.error();
                index += kind.parts();
            }
            rows.add(row);
        });
        return new SeriesTable(List.copyOf(names), rows);
    }

    void save(DataOutput out) throws IOException {
        Lists.write(out, columns, (column, item) -> item.writeUTF(column));
        int width = width(columns);
        out.writeInt(bySweep.size());
        for (Map.Entry<Long, List<ExactSum>> row : bySweep.entrySet()) {
            out.writeLong(row.getKey());
            for (int index = 0; index < width; index++) {
                get(row.getValue(), index).save(out);
            }
        }
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** Adds what another saved, of which the first number has been read. */
    void addSaved(int firstNumber, DataInput in) throws IOException {
        List<String> names = new ArrayList<>();
        for (int left = firstNumber; left > 0; left--) {
            names.add(in.readUTF());
        }
        widen(names);
        int width = width(names);
        for (int left = in.readInt(); left > 0; left--) {
            List<ExactSum> sums = at(in.readLong());
            for (int index = 0; index < width; index++) {
                get(sums, index).add(ExactSum.restore(in));
            }
        }
    }
}
