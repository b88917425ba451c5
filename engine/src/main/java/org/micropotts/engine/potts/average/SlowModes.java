package org.micropotts.engine.potts.average;

import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.potts.tracing.StretchMean;

/**
 * The least errors that an average of a given length can have. A series much shorter than its correlation time looks
 * precise to any estimate from the data, so the slowest motions are taken from theory: an area that is held with the
 * stiffness H″ has the variance kT/H″, and diffuses in proportion to the length of its edge.
 *
 * <p>For the same reason a slow cell can look steady to any test of its drift, so these modes also say whether it rests.
 */
public final class SlowModes {
    /** In a⁴ per sweep for each spacing of the edge. Measured as 0.15; a larger value keeps these errors lower bounds. */
    private static final double DIFFUSION = 0.18;

    /** In standard deviations of the thermal noise: a smaller net pressure counts as balance. */
    private static final double BALANCED = 2;
    /** After so many relaxation times a net pressure is a bias of the lattice, or is held by a field or general term. */
    private static final double RELAXED = 3;

    /** The sweeps in which an arc of any length relaxes if it is shifted as a whole. Measured as 5 to 18. */
    private static final double SHIFTED = 10;

    private final Energy energy;
    private final double thermalEnergy;
    private final double spacing;
    private final double sweeps;
    private final boolean shifted;
    private final double area;
    private final double perimeter;
    private final double adhesiveArea;
    private final Tensions tensions;

    /** A sweep is one attempt for each boundary site here. */
    SlowModes(Energy energy, Sampling sampling, double sweeps, double area, double perimeter, double adhesiveArea) {
        this.energy = energy;
        thermalEnergy = sampling.thermalEnergy();
        spacing = sampling.grid().spacing();
        this.sweeps = sweeps;
        shifted = sampling.shifted();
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
        return error(stiffness(arc), arc.span(), shifted ? sweeps / SHIFTED : 0);
    }

    /** Whether σ·R = λs + λe holds for a free stretch, or it has had the time to get there. */
    boolean rests(StretchMean stretch, double age) {
        double net = tensions.surface() - pressure(stretch.span(), stretch.cutOff());
        return shifted || rests(net, stiffness(stretch), stretch.span(), age);
    }

    /** Likewise for σ + λs/r = W, of a cell that touches no edge of the pattern. */
    boolean roundCellRests(double age) {
        return rests(inwardPull(1), roundCellStiffness(), perimeter, age);
    }

    /** Whether any shape has had the time to relax. */
    boolean shapeRests(double age) {
        return tensions.line() <= 0
                || age >= shapeSweeps(perimeter, spacing, thermalEnergy / (tensions.line() * spacing));
    }

    /** The sweeps in which the slowest mode of a shape relaxes at T = kT/(λs·a): that of a stretch a third as long as the contour. */
    public static double shapeSweeps(double perimeter, double spacing, double temperature) {
        double wavenumber = 3 * Math.PI * spacing / perimeter;
        return RELAXED * temperature / (DIFFUSION * wavenumber * wavenumber);
    }

    private boolean rests(double netPressure, double stiffness, double edge, double age) {
        double size = Math.abs(stiffness);
        return Math.abs(netPressure) <= BALANCED * Math.sqrt(thermalEnergy * size) + 1e-9
                || age * diffusion(edge) * size >= RELAXED * thermalEnergy;
    }

    /** The variance that free diffusion would give the cell's area within the whole average, in µm⁴. Shifts know no such bound. */
    double areaDiffusion() {
        return shifted ? Double.POSITIVE_INFINITY : 2 * sweeps * diffusion(perimeter);
    }

    private double diffusion(double edge) {
        return DIFFUSION * edge * spacing * spacing * spacing;
    }

    private double stiffness(StretchMean arc) {
        double span = arc.span();
        double step = spacing * spacing;
        double ofArc = (pressure(span, arc.cutOff() + step) - pressure(span, arc.cutOff())) / step;
        double ofCell = (energy.tensions(1.001 * area, perimeter, adhesiveArea).surface() - tensions.surface())
                / (0.001 * area);
        // Near a semicircle the arc itself has no stiffness left, and its anchors hold it.
        double ofFlatArc = 12 * tensions.line() / (span * span * span);
        return Math.max(ofArc + ofCell, ofFlatArc / 4);
    }

    private double pressure(double span, double cutOff) {
        double elastic = cutOff > 0 ? energy.elasticTension(CircularSegment.length(span, cutOff), span) : 0;
        return (tensions.line() + elastic) / CircularSegment.radius(span, cutOff);
    }

    /** Of the mean area of a cell without arcs; 0 unless it is round and in balance, with no edge of a pattern to hold it. */
    double ofRoundCell() {
        return balancesWithin(0.1) ? error(roundCellStiffness(), perimeter, 0) : 0;
    }

    /** The relative error of such a cell's aspect ratio. A ratio of 1 + 2·S/A costs 3·λs·S²/(2π·R³), and the area S diffuses as that of half the edge would. */
    double ofAspectRatio() {
        // Uneven tensions shift the balance of a round cell.
        double radius = Math.sqrt(area / Math.PI);
        return balancesWithin(0.3)
                ? 2 * error(3 * tensions.line() / (Math.PI * radius * radius * radius), perimeter / 2, 0) / area
                : 0;
    }

    private boolean balancesWithin(double part) {
        return Math.abs(inwardPull(1))
                <= part * (Math.abs(tensions.surface()) + tensions.line() * Math.sqrt(Math.PI / area));
    }

    private double roundCellStiffness() {
        return (inwardPull(1.001) - inwardPull(1)) / (0.001 * area);
    }

    private double inwardPull(double scale) {
        Tensions at = energy.tensions(scale * area, Math.sqrt(scale) * perimeter, scale * adhesiveArea);
        return at.surface() + at.line() * Math.sqrt(Math.PI / (scale * area)) - at.adhesion();
    }

    /** The error of the mean of an Ornstein–Uhlenbeck process, which has had at least so many relaxation times. */
    private double error(double stiffness, double edge, double leastTimes) {
        if (!(stiffness > 0)) {
            return 0;
        }
        double variance = thermalEnergy / stiffness;
        double times = Math.max(leastTimes, sweeps * diffusion(edge) / variance);
        return Math.sqrt(2 * variance * (times + StrictMath.expm1(-times))) / times;
    }
}
