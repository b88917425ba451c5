package org.micropotts.plugins.output.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Series;
import org.micropotts.plugins.output.draw.Colours;

/** Plots that set the mean cells of a study's conditions side by side, each in its own colour. */
public final class ComparisonPlots {

    private static final int THEORY_SAMPLES = 80;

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

    /** {@return the arcs' radii against their spans, over each cell's own theory; nothing if there are no arcs} */
    public static Optional<Plot> radiusAgainstSpan(List<Compared> cells) {
        double widest = 0;
        for (Compared one : cells) {
            widest = Math.max(widest, SpreadingPlots.quantile(column(one.cell(), "arc_span_um"), 1));
            widest = Math.max(
                    widest,
                    SpreadingPlots.quantile(ofArcs(one, arc -> arc.span().mean()), 1));
        }
        if (widest == 0) {
            return Optional.empty();
        }
        double end = 1.15 * widest;
        double[] spans = new double[THEORY_SAMPLES];
        Arrays.setAll(spans, sample -> end * (sample + 1) / THEORY_SAMPLES);
        Plot plot = new Plot("Span d (µm)", "Radius R (µm)").fromZero();
        double highest = 0;
        for (int i = 0; i < cells.size(); i++) {
            Compared one = cells.get(i);

            double[] theory = Arrays.stream(spans)
                    .map(span -> one.cell().theoreticalRadius(span).orElse(Double.NaN))
                    .toArray();
            double[] radii = ofArcs(one, arc -> arc.radius().mean());
            double[] passing = column(one.cell(), "arc_radius_um");
            plot.cloud("", Colours.curve(i), column(one.cell(), "arc_span_um"), passing)
                    .line(one.label(), Colours.curve(i), spans, theory);
            highest = Math.max(highest, SpreadingPlots.highestRadius(theory, passing, radii));
        }
        for (int i = 0; i < cells.size(); i++) {
            Compared one = cells.get(i);
            plot.markers(
                    "",
                    Colours.curve(i),
                    ofArcs(one, arc -> arc.span().mean()),
                    ofArcs(one, arc -> arc.radius().mean()),
                    ofArcs(one, arc -> arc.radius().error()));
        }
        return Optional.of(plot.dashes("R = d/2", Colours.MUTED, new double[] {0, end}, new double[] {0, end / 2})
                .upTo(1.5 * highest));
    }

    private static double[] ofArcs(Compared one, ToDoubleFunction<MeanArc> quantity) {
        return one.cell().arcs().stream().mapToDouble(quantity).toArray();
    }

    /** A column, cut off where half of the runs have ended. Later rows would average only the slowest runs. */
    private static double[] column(CellResult cell, String name) {
        Series series = cell.series();
        int runs = series.columns().indexOf("runs");
        int rows = series.rows();
        while (rows > 0 && 2 * series.value(rows - 1, runs) < series.value(0, runs)) {
            rows--;
        }
        return SpreadingPlots.column(cell, name, rows);
    }
}
