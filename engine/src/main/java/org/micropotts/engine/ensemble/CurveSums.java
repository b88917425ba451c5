package org.micropotts.engine.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Series;
import org.micropotts.engine.statistics.SeriesTable;

/** The series of replicates, summed sweep by sweep. */
final class CurveSums {

    /** Summed as a curvature, for the reason that {@link RunningMean} gives. */
    private static final String RADIUS = "arc_radius_um";

    private List<String> columns = List.of();
    private final Map<Long, ExactSum[]> bySweep = new TreeMap<>();

    /** Adds the first rows of a series, whose first column is the sweep. */
    void add(Series series, int rows) {
        columns = series.columns();
        int radius = columns.indexOf(RADIUS);
        for (int row = 0; row < rows; row++) {
            ExactSum[] sums = at((long) series.value(row, 0));
            for (int column = 0; column < sums.length; column++) {
                double value = series.value(row, column);
                sums[column].add(column == radius ? 1 / value : value);
            }
        }
    }

    private ExactSum[] at(long sweep) {
        return bySweep.computeIfAbsent(sweep, key -> {
            ExactSum[] sums = new ExactSum[columns.size()];
            Arrays.setAll(sums, column -> new ExactSum());
            return sums;
        });
    }

    /** The columns of time, then {@code runs}, then each quantity with its error. */
    Series means() {
        int times = columns.contains("time_s") ? 2 : 1;
        List<String> names = new ArrayList<>(columns.subList(0, times));
        names.add("runs");
        for (String column : columns.subList(times, columns.size())) {
            names.addAll(List.of(column, column + "_se"));
        }
        List<double[]> rows = new ArrayList<>();
        bySweep.forEach((sweep, sums) -> {
            double[] row = new double[names.size()];
            row[times - 1] = sums[times - 1].estimate().mean();
            row[0] = sweep;
            row[times] = sums[0].count();
            for (int column = times, at = times + 1; column < sums.length; column++, at += 2) {
                Estimate summed = sums[column].estimate();
                Estimate estimate = columns.get(column).equals(RADIUS) ? RunningMean.reciprocal(summed) : summed;
                row[at] = estimate.mean();
                row[at + 1] = estimate.error();
            }
            rows.add(row);
        });
        return new SeriesTable(List.copyOf(names), rows);
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(columns.size());
        for (String column : columns) {
            out.writeUTF(column);
        }
        out.writeInt(bySweep.size());
        for (Map.Entry<Long, ExactSum[]> row : bySweep.entrySet()) {
            out.writeLong(row.getKey());
            for (ExactSum sum : row.getValue()) {
                sum.save(out);
            }
        }
    }

    /** Adds what another saved. */
    void addSaved(DataInput in) throws IOException {
        List<String> names = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            names.add(in.readUTF());
        }
        columns = names;
        for (int left = in.readInt(); left > 0; left--) {
            for (ExactSum sum : at(in.readLong())) {
                sum.add(ExactSum.restore(in));
            }
        }
    }
}
