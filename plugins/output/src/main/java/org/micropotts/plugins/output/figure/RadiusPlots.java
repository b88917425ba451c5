package org.micropotts.plugins.output.figure;

import static org.micropotts.plugins.output.figure.SpreadingPlots.quantile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.figure.ComparisonPlots.Compared;

/** Plots of the arcs' radii against their spans, over the curve that the theory gives for the final tensions. */
public final class RadiusPlots {
    private static final int THEORY_SAMPLES = 80;

    private RadiusPlots() {}

    public static Plot of(CellResult cell) {
        double[] spans = SpreadingPlots.column(cell, "arc_span_um");
        double[] radii = SpreadingPlots.column(cell, "arc_radius_um");
        double end = 1.15 * widest(cell, spans);
        double[] theory = theory(cell, end);
        Plot plot = empty().cloud("single sweeps", Colours.curve(0), spans, radii);
        addHalfCircles(plot, end).line("theory", Colours.INK, samples(end), theory);
        return addMeans(plot, "mean", Colours.ARC, cell).upTo(1.5 * highest(cell, theory, radii));
    }

    /** {@return the mean cells of a study, each in its own colour; nothing if none has an arc} */
    public static Optional<Plot> of(List<Compared> cells) {
        double end = 0;
        for (Compared one : cells) {
            end = Math.max(end, 1.15 * widest(one.cell(), ComparisonPlots.column(one.cell(), "arc_span_um")));
        }
        if (end == 0) {
            return Optional.empty();
        }
        Plot plot = empty();
        double highest = 0;
        for (int i = 0; i < cells.size(); i++) {
            CellResult cell = cells.get(i).cell();
            double[] theory = theory(cell, end);
            double[] radii = ComparisonPlots.column(cell, "arc_radius_um");
            plot.cloud("", Colours.curve(i), ComparisonPlots.column(cell, "arc_span_um"), radii);
            plot.line(cells.get(i).label(), Colours.curve(i), samples(end), theory);
            highest = Math.max(highest, highest(cell, theory, radii));
        }
        for (int i = 0; i < cells.size(); i++) {
            addMeans(plot, "", Colours.curve(i), cells.get(i).cell());
        }
        return Optional.of(addHalfCircles(plot, end).upTo(1.5 * highest));
    }

    /** {@return the axes alone} */
    public static Plot empty() {
        return new Plot("Span d (µm)", "Radius R (µm)").fromZero();
    }

    private static Plot addHalfCircles(Plot plot, double end) {
        return plot.dashes("R = d/2", Colours.MUTED, new double[] {0, end}, new double[] {0, end / 2});
    }

    private static Plot addMeans(Plot plot, String label, int colour, CellResult cell) {
        double[] errors = cell.arcs().stream()
                .map(MeanArc::radius)
                .mapToDouble(Estimate::error)
                .toArray();
        return plot.markers(label, colour, means(cell, MeanArc::span), means(cell, MeanArc::radius), errors);
    }

    private static double[] samples(double end) {
        return IntStream.rangeClosed(1, THEORY_SAMPLES)
                .mapToDouble(sample -> end * sample / THEORY_SAMPLES)
                .toArray();
    }

    private static double[] theory(CellResult cell, double end) {
        return Arrays.stream(samples(end))
                .map(span -> cell.theoreticalRadius(span).orElse(Double.NaN))
                .toArray();
    }

    private static double widest(CellResult cell, double[] spans) {
        return Math.max(quantile(spans, 1), quantile(means(cell, MeanArc::span), 1));
    }

    /** The greatest of the mean arcs' radii, unless it is far beyond what theory and series give. */
    private static double highest(CellResult cell, double[] theory, double[] series) {
        double expected = Math.max(quantile(theory, 1), quantile(series, 0.5));
        double greatest = quantile(means(cell, MeanArc::radius), 1);
        return expected == 0 ? greatest : Math.max(expected, Math.min(2 * expected, greatest));
    }

    private static double[] means(CellResult cell, Function<MeanArc, Estimate> quantity) {
        return cell.arcs().stream().map(quantity).mapToDouble(Estimate::mean).toArray();
    }
}
