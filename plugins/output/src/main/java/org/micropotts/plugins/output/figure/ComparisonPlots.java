package org.micropotts.plugins.output.figure;

import java.util.Arrays;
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
        Plot plot = new Plot(timed ? "Time (s)" : "Sweep", label).logarithmicX().fromZero();
        double typical = 0;
        for (int i = 0; i < cells.size(); i++) {
            Series series = cells.get(i).cell().series();
            double[] values = column(series, column);
            plot.line(
                    cells.get(i).label(),
                    Colours.curve(i),
                    column(series, timed ? "time_s" : "sweep"),
                    values,
                    column(series, column + "_se"));
            typical = Math.max(typical, CoursePlots.quantile(values, 0.9));
        }
        // A nearly straight arc has a radius that would flatten all others.
        return typical > 0 ? Optional.of(plot.upTo(1.6 * typical)) : Optional.empty();
    }

    /** {@return the arcs' radii against their spans, over each cell's own theory; nothing if there are no arcs} */
    public static Optional<Plot> radiusAgainstSpan(List<Compared> cells) {
        double widest = 0;
        for (Compared one : cells) {
            widest = Math.max(widest, CoursePlots.quantile(column(one.cell().series(), "arc_span_um"), 1));
            widest = Math.max(
                    widest, CoursePlots.quantile(ofArcs(one, arc -> arc.span().mean()), 1));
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
            Series series = one.cell().series();
            double[] theory = Arrays.stream(spans)
                    .map(span -> one.cell().theoreticalRadius(span).orElse(Double.NaN))
                    .toArray();
            double[] radii = ofArcs(one, arc -> arc.radius().mean());
            double[] passing = column(series, "arc_radius_um");
            plot.cloud("", Colours.curve(i), column(series, "arc_span_um"), passing)
                    .line(one.label(), Colours.curve(i), spans, theory);
            highest = Math.max(highest, Math.max(CoursePlots.quantile(theory, 1), CoursePlots.quantile(radii, 1)));
            highest = Math.max(highest, CoursePlots.quantile(passing, 0.5));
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

    /** A column for as long as half of the runs last: beyond that it is the mean of the slowest alone. */
    private static double[] column(Series series, String name) {
        int runs = series.columns().indexOf("runs");
        int rows = series.rows();
        while (rows > 0 && 2 * series.value(rows - 1, runs) < series.value(0, runs)) {
            rows--;
        }
        return CoursePlots.column(series, name, rows);
    }
}
