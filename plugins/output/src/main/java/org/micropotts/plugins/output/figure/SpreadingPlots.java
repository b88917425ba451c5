package org.micropotts.plugins.output.figure;

import java.util.Arrays;
import java.util.Optional;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Series;
import org.micropotts.plugins.output.draw.Colours;

/** Plots of the course of one cell. */
public final class SpreadingPlots {
    private static final int MOST_SAMPLES = 500;

    private SpreadingPlots() {}

    public static Plot area(CellResult cell) {
        return overTime(cell, "Area (µm²)")
                .fromZero()
                .line("whole cell", Colours.curve(0), time(cell), column(cell, "area_um2"))
                .line("on the pattern", Colours.curve(2), time(cell), column(cell, "adhesive_area_um2"));
    }

    public static Plot widestArc(CellResult cell) {
        double[] spans = column(cell, "arc_span_um");
        double[] radii = column(cell, "arc_radius_um");
        return overTime(cell, "Widest arc (µm)")
                .fromZero()
                .cloud("radius R", Colours.ARC, time(cell), radii)
                .line("span d", Colours.curve(0), time(cell), spans)
                .upTo(1.5 * Math.max(quantile(spans, 1), typicalRadius(radii)));
    }

    public static Plot moment(CellResult cell) {
        return overTime(cell, "Contractile moment (nN·µm)")
                .line("xx", Colours.curve(0), time(cell), column(cell, "traction_moment_xx_nN_um"))
                .line("yy", Colours.curve(1), time(cell), column(cell, "traction_moment_yy_nN_um"));
    }

    /** {@return one column of the series, or nothing if it has no value} */
    public static Optional<Plot> quantity(CellResult cell, String column, String label) {
        double[] values = column(cell, column);
        return Arrays.stream(values).anyMatch(Double::isFinite)
                ? Optional.of(overTime(cell, label).line("", Colours.curve(0), time(cell), values))
                : Optional.empty();
    }

    /** The size of most radii in a series, and of the last ones. An arc that is straight for a while has huge ones. */
    static double typicalRadius(double[] radii) {
        double last = quantile(Arrays.copyOfRange(radii, 9 * radii.length / 10, radii.length), 0.25);
        return Math.max(last, Math.min(quantile(radii, 0.9), 2.5 * quantile(radii, 0.5)));
    }

    /** {@return whether the cell had an arc at any time} */
    public static boolean hadArcs(CellResult cell) {
        return !cell.arcs().isEmpty() || quantile(column(cell, "arc_span_um"), 1) > 0;
    }

    private static Plot overTime(CellResult cell, String label) {
        return overTime(cell.series().columns().contains("time_s"), cell.dependsOnTime(), label);
    }

    /** A cell spreads fast at first, but a drug or a pulse acts at any time. */
    static Plot overTime(boolean inSeconds, boolean linear, String label) {
        Plot plot = new Plot(inSeconds ? "Time (s)" : "Sweep", label);
        return linear ? plot : plot.logarithmicX();
    }

    private static double[] time(CellResult cell) {
        return column(cell, cell.series().columns().contains("time_s") ? "time_s" : "sweep");
    }

    static double[] column(CellResult cell, String name) {
        return column(cell, name, cell.series().rows());
    }

    /** The first rows of a column. Many are thinned: evenly, or less at first if the cell only spreads. The last is kept. */
    static double[] column(CellResult cell, String name, int rows) {
        Series series = cell.series();
        int column = series.columns().indexOf(name);
        double[] values = new double[Math.min(rows, MOST_SAMPLES)];
        for (int i = 0; i < values.length; i++) {
            int skipped = (int) Math.round(
                    (rows - values.length) * Math.pow(i / (MOST_SAMPLES - 1.0), cell.dependsOnTime() ? 1 : 4));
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
