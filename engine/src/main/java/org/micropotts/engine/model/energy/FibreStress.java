package org.micropotts.engine.model.energy;

import java.util.function.UnaryOperator;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Ellipse;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.CircularSegment;

/** The sum S of the stresses α·e⊗e of all parallel fibres, in nN/µm. The contour feels −(σ·n + S·n). */
public record FibreStress(double xx, double xy, double yy) {
    static final FibreStress NONE = new FibreStress(0, 0, 0);

    /** The least σ that arcs are worked out with, as a part of the fibres' stress. Without any, their tension would have no bound. */
    private static final double LEAST_SURFACE = 1e-3;

    /** With more fibres, given as α·e. */
    FibreStress plus(Point fibres) {
        double tension = fibres.length();
        return tension == 0
                ? this
                : new FibreStress(
                        xx + fibres.x() * fibres.x() / tension,
                        xy + fibres.x() * fibres.y() / tension,
                        yy + fibres.y() * fibres.y() / tension);
    }

    public boolean isZero() {
        return xx + yy == 0;
    }

    /** S·v. */
    public Point on(Point vector) {
        return new Point(xx * vector.x() + xy * vector.y(), xy * vector.x() + yy * vector.y());
    }

    /** a·S·b. */
    public double between(Point a, Point b) {
        Point pull = on(b);
        return a.x() * pull.x() + a.y() * pull.y();
    }

    /** The direction of the greatest stress, in radians. */
    private double angle() {
        return StrictMath.atan2(2 * xy, xx - yy) / 2;
    }

    /** Whether σ is too small beside the fibres for an arc to be in balance. */
    public boolean outweighs(double surface) {
        return !isZero() && surface + least() < LEAST_SURFACE * spread();
    }

    /** γ = σ/(σ + α). An arc is a piece of an ellipse that is √γ times as wide across the fibres as along them. */
    private double isotropy(double surface) {
        double across = Math.max(surface + least(), LEAST_SURFACE * spread());
        return spread() == 0 ? 1 : across / (across + spread());
    }

    /**
     * The tension of a free arc over the one that it has where it runs across the fibres: 1/√(sin²φ + γ·cos²φ) at the angle φ to
     * them. It varies because the fibres also pull along the arc.
     */
    public double tensionFactor(double surface, Point unitTangent) {
        double cosSquared = spread() == 0 ? 0 : (between(unitTangent, unitTangent) - least()) / spread();
        return 1 / Math.sqrt(1 - (1 - isotropy(surface)) * cosSquared);
    }

    /** The ellipse of the shape that these fibres give an arc, with an arc's anchors and cut-off area. */
    public Ellipse ellipseOf(Arc arc, double surface) {
        double flatness = Math.sqrt(isotropy(surface));
        UnaryOperator<Point> rounded = point ->
                new Point(point.rotated(-angle()).x(), point.rotated(-angle()).y() / flatness);
        Point start = rounded.apply(arc.start());
        Point end = rounded.apply(arc.end());
        double cutOff = CircularSegment.cutOff(arc.span(), arc.halfAngle()) / flatness;
        Arc circle =
                new Arc(start, end, CircularSegment.halfAngle(end.minus(start).length(), cutOff));
        return new Ellipse(
                new Point(circle.centre().x(), circle.centre().y() * flatness).rotated(angle()),
                circle.radius(),
                circle.radius() * flatness,
                angle());
    }

    /** The greatest principal stress less the least. */
    private double spread() {
        return Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
    }

    private double least() {
        return (xx + yy - spread()) / 2;
    }
}
