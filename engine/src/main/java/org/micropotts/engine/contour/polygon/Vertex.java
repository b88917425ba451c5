package org.micropotts.engine.contour.polygon;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.DoublePredicate;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.store.Points;

/** A corner of the cell's outline, in µm. */
public record Vertex(double x, double y, Footing footing) {
    /** So many bisections locate the pattern's edge within a step of 0.25 µm to 10⁻⁸ µm, as the curvature of the shortest edges needs. */
    private static final int BISECTIONS = 24;

    public static Vertex at(double x, double y, Region pattern) {
        return new Vertex(x, y, pattern.contains(x, y) ? Footing.ADHERENT : Footing.FREE);
    }

    /** Finds where a condition ends, between a value at which it holds and one at which it fails. It holds at the result. */
    public static double bisect(double holds, double fails, DoublePredicate condition) {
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

    void save(DataOutput out) throws IOException {
        Points.write(out, position());
        out.writeChar(footing.name().charAt(0));
    }

    static Vertex restore(DataInput in) throws IOException {
        return new Vertex(
                in.readDouble(),
                in.readDouble(),
                switch (in.readChar()) {
                    case 'F' -> Footing.FREE;
                    case 'A' -> Footing.ADHERENT;
                    default -> Footing.EDGE;
                });
    }
}
