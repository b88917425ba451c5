package org.micropotts.engine.contour.polygon;

import java.util.function.DoublePredicate;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/** A corner of the cell's outline, in µm. */
public record Vertex(double x, double y, Footing footing) {
    /** Halving a step of 0.25 µm so often finds an edge to 10⁻⁸ µm, which the curvature of the shortest edges needs. */
    private static final int BISECTIONS = 24;

    public static Vertex at(double x, double y, Region pattern) {
        return new Vertex(x, y, pattern.contains(x, y) ? Footing.ADHERENT : Footing.FREE);
    }

    /** The place between two others up to which a condition holds. */
    public static double boundary(double holds, double fails, DoublePredicate condition) {
        double inner = holds;
        double outer = fails;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inner + outer) / 2;
            if (condition.test(middle)) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        return inner;
    }

    public Point position() {
        return new Point(x, y);
    }
}
