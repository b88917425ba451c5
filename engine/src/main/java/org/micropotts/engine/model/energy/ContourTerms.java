package org.micropotts.engine.model.energy;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.geometry.Point;

/**
 * The energies per length, f(θ, κ, x, y). Their mean λ̄ over a circle counts among the whole-cell terms, as a line tension. The
 * <em>excess</em> f − λ̄ is what a solver has to add, and a constant f has none.
 */
public final class ContourTerms {

    private static final int DIRECTIONS = 72;

    /** In µm: the circle about the origin that λ̄ is taken on. Any other would do, as the excess makes up the rest. */
    private static final double REFERENCE_RADIUS = 5;

    private static final double ANGLE_STEP = 5e-3;
    private static final double CURVATURE_STEP = 1e-3;

    /** In µm. It is about as long as the contour is resolved, so that a step of f is felt. */
    private static final double PLACE_STEP = 0.125;

    private final RunClock clock;
    private final TermQuery.OfContour point;
    private final TermSum terms;
    private final Map<String, Double> means = new LinkedHashMap<>();
    private double mean;
    private long meanSweep = -1;

    /**
     * The excess at one point, with its derivatives.
     *
     * @param stiffness f + ∂²f/∂θ², the pressure that each unit of curvature takes
     * @param rigidity ∂²f/∂κ²
     * @param trap how steeply f confines the contour by place, in nN/µm²: the second derivatives that are positive
     */
    public record Excess(
            double value,
            double byAngle,
            double stiffness,
            double byCurvature,
            double rigidity,
            Point gradient,
            double trap) {
        /** ξ = f·t + ∂f/∂θ·t⊥, the pull of a contour with the unit tangent t. */
        public Point tension(Point tangent) {
            return tangent.times(value).plus(new Point(-tangent.y(), tangent.x()).times(byAngle));
        }
    }

    ContourTerms(RunClock clock) {
        this.clock = clock;
        point = new TermQuery.OfContour(clock);
        terms = new TermSum(point);
    }

    void add(String name, ContourTerm term) {
        terms.add(name, () -> term.perLength(point));
        means.put(name, 0.0);
    }

    /** The keys of the terms. */
    public Set<String> names() {
        return means.keySet();
    }

    /** Whether there may be any excess, now or later. */
    public boolean vary() {
        followClock();
        return !terms.isEmpty() && (point.readAngle || point.readCurvature || point.readPosition || point.readGround);
    }

    public boolean readCurvature() {
        followClock();
        return point.readCurvature;
    }

    /** Whether the terms depend on time, so that they may begin to vary later. */
    public boolean readClock() {
        followClock();
        return point.readClock;
    }

    public boolean readPosition() {
        followClock();
        return point.readPosition;
    }

    /** One term's part of λ̄, in nN. */
    public double mean(String name) {
        followClock();
        return means.getOrDefault(name, 0.0);
    }

    private void followClock() {
        if (meanSweep < 0 || (clock.wasRead() && meanSweep != clock.now())) {
            means.replaceAll((name, old) -> roundCircle(REFERENCE_RADIUS, 0, () -> terms.of(name)));
            mean = means.values().stream().mapToDouble(Double::doubleValue).sum();
            meanSweep = clock.now();
        }
    }

    private double roundCircle(double radius, double curvature, DoubleSupplier value) {
        double mean = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / DIRECTIONS;
            point.set(radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle), true);
            point.turn(angle, curvature);
            // A running mean, which is exact for a constant.
            mean += (value.getAsDouble() - mean) / (i + 1);
        }
        return mean;
    }

    /** What the excess adds to the line tension ∂H/∂l of a round cell at the origin. */
    double tensionOfRoundCell(double radius) {
        if (!vary()) {
            return 0;
        }
        DoubleUnaryOperator energy = r -> r * roundCircle(r, 1 / r, terms::total);
        return (energy.applyAsDouble(1.001 * radius) - energy.applyAsDouble(0.999 * radius)) / (0.002 * radius) - mean;
    }

    /** One term's excess in nN; 0 if it is of another kind. */
    double excessOf(String name, double angle, double curvature, Point at, boolean adhesive) {
        double uniform = mean(name);
        point.set(at.x(), at.y(), adhesive);
        point.turn(angle, curvature);
        return terms.of(name) - uniform;
    }

    public Excess at(double angle, double curvature, Point at, boolean adhesive) {
        followClock();
        double x = at.x();
        double y = at.y();
        double value = excess(angle, curvature, x, y, adhesive);
        double[] byAngle = differences(
                point.readAngle, value, ANGLE_STEP, step -> excess(angle + step, curvature, x, y, adhesive));
        double[] byCurvature = differences(
                point.readCurvature, value, CURVATURE_STEP, step -> excess(angle, curvature + step, x, y, adhesive));
        double[] byX = differences(
                point.readPosition, value, PLACE_STEP, step -> excess(angle, curvature, x + step, y, adhesive));
        double[] byY = differences(
                point.readPosition, value, PLACE_STEP, step -> excess(angle, curvature, x, y + step, adhesive));
        return new Excess(
                value,
                byAngle[0],
                value + byAngle[1],
                byCurvature[0],
                byCurvature[1],
                new Point(byX[0], byY[0]),
                Math.max(0, byX[1]) + Math.max(0, byY[1]));
    }

    /** The inward pressure on a straight contour from f's dependence on place: ∂f/∂n + ∂²f/∂θ∂s. */
    public double pressureOfPlace(double angle, Point at, boolean adhesive) {
        if (!readPosition()) {
            return 0;
        }
        Point step = new Point(PLACE_STEP, 0).rotated(angle);
        Point gradient = at(angle, 0, at, adhesive).gradient();
        double turning = at(angle, 0, at.plus(step), adhesive).byAngle()
                - at(angle, 0, at.minus(step), adhesive).byAngle();
        return (gradient.x() * step.y() - gradient.y() * step.x() + turning / 2) / PLACE_STEP;
    }

    /** The key of the first term that reads the curvature, if any does. */
    public Optional<String> readerOfCurvature() {
        if (!readCurvature()) {
            return Optional.empty();
        }
        Optional<String> reader = names().stream()
                .filter(name -> {
                    point.readCurvature = false;
                    roundCircle(REFERENCE_RADIUS, 0, () -> terms.of(name));
                    return point.readCurvature;
                })
                .findFirst();
        point.readCurvature = true;
        // A term may read it at other places than that circle only.
        return reader.or(() -> names().stream().findFirst());
    }

    private double excess(double angle, double curvature, double x, double y, boolean adhesive) {
        point.set(x, y, adhesive);
        point.turn(angle, curvature);
        return terms.total() - mean;
    }

    /** The first and the second derivative. */
    private static double[] differences(boolean needed, double value, double step, DoubleUnaryOperator shifted) {
        double above = needed ? shifted.applyAsDouble(step) : value;
        double below = needed ? shifted.applyAsDouble(-step) : value;
        return new double[] {(above - below) / (2 * step), (above - 2 * value + below) / (step * step)};
    }

    /** Says in which direction a straight contour at a place is unstable, if it is in any. It would break up into facets. */
    public Optional<String> facets(double lineTension, Point at, boolean adhesive) {
        for (int step = 0; step < 1440 && vary(); step++) {
            Excess excess = at(Math.toRadians(step / 4.0), 0, at, adhesive);
            if (lineTension + excess.stiffness() < -1e-6 && excess.rigidity() <= 0) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "the contour's stiffness f + f″ is %.3g nN at an angle of %.0f°, so it would break up into facets, which no solver follows;"
                                + " weaken the dependence on the angle, or add line tension or bending",
                        lineTension + excess.stiffness(),
                        step / 4.0));
            }
        }
        return Optional.empty();
    }
}
