package org.micropotts.plugins.output.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Series;
import org.micropotts.plugins.output.draw.Colours;

/** Plots that set the mean cells of a study's conditions side by side, each in its own colour. */
public final class ComparisonPlots {

    /** A mean cell under the name that the legend gives it. */
    public record Compared(String label, CellResult cell) {}

    private ComparisonPlots() {}

    /** {@return a column of the series in bands of its standard error, or nothing if no cell has a value in it} */
    public static Optional<Plot> overTime(List<Compared> cells, String column, String label) {
        boolean timed =
                cells.stream().allMatch(one -> one.cell().sweepDuration().isPresent());
        Plot plot = SpreadingPlots.overTime(
                timed, cells.stream().anyMatch(one -> one.cell().dependsOnTime()), label);
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        double typical = 0;
        for (int i = 0; i < cells.size(); i++) {
            CellResult cell = cells.get(i).cell();
            double[] values = column(cell, column);
            plot.line(
                    cells.get(i).label(),
                    Colours.curve(i),
                    column(cell, timed ? "time_s" : "sweep"),
                    values,
                    column(cell, column + "_se"));
            Arrays.stream(values).filter(Double::isFinite).forEach(all);
            typical = Math.max(typical, SpreadingPlots.typicalRadius(values));
        }
        // A measure may vary little about its value, or be negative.
        if (cells.stream().noneMatch(one -> one.cell().measures().containsKey(column)) && all.getMin() >= 0) {
            plot.fromZero();
        }
        return all.getCount() == 0
                ? Optional.empty()
                : Optional.of(column.equals("arc_radius_um") ? plot.upTo(1.6 * typical) : plot);
    }

    /** A column, cut off where half of the runs have ended. Later rows would average only the slowest runs. */
    static double[] column(CellResult cell, String name) {
        Series series = cell.series();
        int runs = series.columns().indexOf("runs");
        int rows = series.rows();
        while (rows > 0 && 2 * series.value(rows - 1, runs) < series.value(0, runs)) {
            rows--;
        }
        return SpreadingPlots.column(cell, name, rows);
    }
}
