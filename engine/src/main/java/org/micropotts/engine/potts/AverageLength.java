package org.micropotts.engine.potts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.potts.Schedule.Forecast;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.SlowModes;
import org.micropotts.engine.potts.kernel.Dynamics;

/** How long the open-ended phases of a run last, in samples. */
record AverageLength(Model model, Dynamics dynamics) {

    /** The part of its limit that an average may spend on the radius of a nearly straight arc. */
    private static final double FLAT_ARC_SHARE = 0.25;

    /** Below this precision, the limit of an average grows. */
    private static final double FINE_PRECISION = 0.03;

    /** The precision that the shortest average with shifts usually reaches. */
    private static final double USUAL_PRECISION = 0.018;

    /** The fewest samples of an average with shifts. Sliding anchors still take up to ten to relax, and an error needs many such times. */
    private static final int LEAST_SHIFTED = 256;

    /** A colony's phase gives up after so many times the sweeps in which its largest cell relaxes. */
    private static final int RELAXATIONS = 10;

    /** Up to so many cells, each must reach the precision; more of them share it. */
    private static final int FEW = 4;

    /** The guess before a run, in sweeps, which the errors of its average then correct. */
    static Forecast guess(Model model) {
        // A contour relaxes by diffusion, so it spreads in sweeps in proportion to its length squared.
        double sitesRound = model.expectedPerimeter() / model.grid().spacing();
        double spreading = Math.max(500, 0.009 * sitesRound * sitesRound);
        double finer = Math.max(1, USUAL_PRECISION / model.run().precision());
        return new Forecast(spreading, LEAST_SHIFTED * Dynamics.RETRACE_INTERVAL * finer * finer);
    }

    /** The samples after which a phase gives up. A contour relaxes by diffusion, so they grow with the area. */
    double patience() {
        return model.population().isColony()
                ? RELAXATIONS * junctionRelaxation()
                : Math.max(20_000, model.grid().size() / 2);
    }

    /** The samples in which junctions relax. No shift moves them, and no test tells whether their forces balance. */
    private double junctionRelaxation() {
        return dynamics.living().stream()
                        .mapToDouble(cell -> SlowModes.shapeSweeps(
                                cell.recentPerimeter(),
                                model.grid().spacing(),
                                cell.thermalEnergy() / cell.thermalScale()))
                        .max()
                        .orElse(0)
                / Dynamics.RETRACE_INTERVAL;
    }

    /** The limit of an average. It grows for a fine precision, as an error falls with the square root of time. */
    private double limit() {
        double finer = Math.max(1, FINE_PRECISION / model.run().precision());
        return patience() * finer * finer;
    }

    /** The length that an average needs, judged by the errors that its cells have after so many samples. */
    double neededSamples(List<Means> cells, double samples, boolean shifted) {
        double perSquare = samples / Math.pow(model.run().precision(), 2);
        double forRadii = perSquare * Math.pow(precision(cells, Means::precision), 2);
        double forShape = perSquare * Math.pow(precision(cells, Means::precisionOfShape), 2);
        double needed = forRadii > FLAT_ARC_SHARE * limit() ? forShape : forRadii;
        double least = shifted && cells.stream().anyMatch(Means::mayHaveArcs) ? LEAST_SHIFTED : 0;
        double forJunctions = model.population().isColony() ? junctionRelaxation() : 0;
        return needed < limit() ? Math.max(Math.max(least, forJunctions), needed) : limit();
    }

    /** The worst of the cells' relative errors, or for many cells that of their mean. */
    static double precision(List<Means> cells, ToDoubleFunction<Means> error) {
        DoubleSummaryStatistics errors = cells.stream().mapToDouble(error).summaryStatistics();
        return cells.size() <= FEW ? errors.getMax() : errors.getAverage() / Math.sqrt(cells.size());
    }
}
