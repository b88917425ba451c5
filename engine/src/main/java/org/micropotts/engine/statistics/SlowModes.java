package org.micropotts.engine.statistics;

import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.contour.Segment;
import org.micropotts.engine.energy.Energy;

/**
 * The least errors that an average of a given length can have. A series much shorter than its correlation time looks
 * precise to any estimate from the data, so the slowest motions are taken from theory: an area that is held with the
 * stiffness H″ has the variance kT/H″, and diffuses in proportion to the length of its edge.
 */
final class SlowModes {
    /** In a⁴ per sweep for each spacing of the edge. Measured as 0.15; a larger value keeps these errors lower bounds. */
    private static final double DIFFUSION = 0.18;

    private final Energy energy;
    private final double thermalEnergy;
    private final double spacing;
    private final double sweeps;
    private final double area;
    private final double perimeter;
    private final double adhesiveArea;
    private final Tensions tensions;

    /** A sweep is one attempt for each boundary site here. */
    SlowModes(
            Energy energy,
            double thermalEnergy,
            double spacing,
            double sweeps,
            double area,
            double perimeter,
            double adhesiveArea) {
        this.energy = energy;
        this.thermalEnergy = thermalEnergy;
        this.spacing = spacing;
        this.sweeps = sweeps;
        this.area = area;
        this.perimeter = perimeter;
        this.adhesiveArea = adhesiveArea;
        tensions = energy.tensions(area, perimeter, adhesiveArea);
    }

    Tensions tensions() {
        return tensions;
    }

    /** Of an arc's mean cut-off area. */
    double ofCutOff(StretchMean arc) {
        double span = arc.span();
        double step = 0.01 * arc.cutOff();
        double ofArc = (pressure(span, arc.cutOff() + step) - pressure(span, arc.cutOff())) / step;
        double ofCell = (energy.tensions(1.001 * area, perimeter, adhesiveArea).surface() - tensions.surface())
                / (0.001 * area);
        // Near a semicircle the arc itself has no stiffness left, and its anchors hold it.
        double ofFlatArc = 12 * tensions.line() / (span * span * span);
        return error(Math.max(ofArc + ofCell, ofFlatArc / 4), span);
    }

    private double pressure(double span, double cutOff) {
        return (tensions.line() + energy.elasticTension(Segment.length(span, cutOff), span))
                / Segment.radius(span, cutOff);
    }

    /** Of the mean area of a cell without arcs; 0 unless it is round and in balance, with no edge of a pattern to hold it. */
    double ofRoundCell() {
        double laplace = tensions.line() * Math.sqrt(Math.PI / area);
        double excess = inwardPull(1);
        if (Math.abs(excess) > 0.1 * (Math.abs(tensions.surface()) + laplace)) {
            return 0;
        }
        return error((inwardPull(1.001) - excess) / (0.001 * area), perimeter);
    }

    private double inwardPull(double scale) {
        Tensions at = energy.tensions(scale * area, Math.sqrt(scale) * perimeter, scale * adhesiveArea);
        return at.surface() + at.line() * Math.sqrt(Math.PI / (scale * area)) - at.adhesion();
    }

    /** The error of the mean of an Ornstein–Uhlenbeck process. */
    private double error(double stiffness, double edge) {
        if (!(stiffness > 0)) {
            return 0;
        }
        double variance = thermalEnergy / stiffness;
        double times = sweeps * DIFFUSION * edge * spacing * spacing * spacing / variance;
        return Math.sqrt(2 * variance * (times + StrictMath.expm1(-times))) / times;
    }
}
