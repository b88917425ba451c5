package org.micropotts.plugins.output.figure;

import java.util.Arrays;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Series;
import org.micropotts.plugins.output.draw.Colours;

/** Plots of how a cell spread. */
public final class CoursePlots {
    private static final int MOST_SAMPLES = 500;
    private static final int THEORY_SAMPLES = 80;

    private CoursePlots() {}

    public static Plot area(Series series) {
        double[] time = column(series, timeColumn(series));
        return overTime(series, "Area (µm²)")
                .line("whole cell", Colours.curve(0), time, column(series, "area_um2"))
                .line("on the pattern", Colours.curve(2), time, column(series, "adhesive_area_um2"));
    }

    public static Plot widestArc(CellResult cell) {
        Series series = cell.series();
        double[] time = column(series, timeColumn(series));
        double[] spans = column(series, "arc_span_um");
        double[] radii = column(series, "arc_radius_um");
        return overTime(series, "Widest arc (µm)")
                .cloud("radius R", Colours.ARC, time, radii)
                .line("span d", Colours.curve(0), time, spans)
                .upTo(1.5 * Math.max(quantile(spans, 1), quantile(radii, 0.9)));
    }

    /** {@return the arcs' radii against their spans, over the theory's curve} */
    public static Plot radiusAgainstSpan(CellResult cell) {
        double[] spans = column(cell.series(), "arc_span_um");
        double[] radii = column(cell.series(), "arc_radius_um");
        double[] meanSpans =
                cell.arcs().stream().mapToDouble(arc -> arc.span().mean()).toArray();
        double[] meanRadii =
                cell.arcs().stream().mapToDouble(arc -> arc.radius().mean()).toArray();
        double[] errors =
                cell.arcs().stream().mapToDouble(arc -> arc.radius().error()).toArray();
        double widest = 1.15 * Math.max(quantile(spans, 1), quantile(meanSpans, 1));
        double[] d = new double[THEORY_SAMPLES];
        double[] theory = new double[THEORY_SAMPLES];
        for (int i = 0; i < THEORY_SAMPLES; i++) {
            d[i] = widest * (i + 1) / THEORY_SAMPLES;
            theory[i] = cell.theoreticalRadius(d[i]).orElse(Double.NaN);
        }
        return new Plot("Span d (µm)", "Radius R (µm)")
                .fromZero()
                .upTo(1.5 * Math.max(quantile(radii, 0.5), Math.max(quantile(theory, 1), quantile(meanRadii, 1))))
                .cloud("single sweeps", Colours.curve(0), spans, radii)
                .dashes("R = d/2", Colours.MUTED, new double[] {0, widest}, new double[] {0, widest / 2})
                .line("theory", Colours.INK, d, theory)
                .markers("mean", Colours.ARC, meanSpans, meanRadii, errors);
    }

    /** {@return whether the cell had an arc at any time} */
    public static boolean hadArcs(CellResult cell) {
        return !cell.arcs().isEmpty() || quantile(column(cell.series(), "arc_span_um"), 1) > 0;
    }

    private static Plot overTime(Series series, String label) {
        return new Plot(timeColumn(series).equals("sweep") ? "Sweep" : "Time (s)", label)
                .logarithmicX()
                .fromZero();
    }

    private static String timeColumn(Series series) {
        return series.columns().contains("time_s") ? "time_s" : "sweep";
    }

    /** A column, thinned so that a long series keeps its first rows, where the cell changes most, and its last. */
    private static double[] column(Series series, String name) {
        return column(series, name, series.rows());
    }

    /** The same of the first rows. */
    static double[] column(Series series, String name, int rows) {
        int column = series.columns().indexOf(name);
        double[] values = new double[Math.min(rows, MOST_SAMPLES)];
        for (int i = 0; i < values.length; i++) {
            int skipped = (int) Math.round((rows - values.length) * Math.pow(i / (MOST_SAMPLES - 1.0), 4));
            values[i] = column < 0 ? Double.NaN : series.value(i + skipped, column);
        }
        return values;
    }

    /** A quantile of the finite values; 0 if there are none. */
    static double quantile(double[] values, double fraction) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (fraction * (sorted.length - 1))];
    }
}
