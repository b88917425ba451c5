package org.micropotts.engine.contour.mesh;

import org.jspecify.annotations.Nullable;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Vertex;

/**
 * Finds edges that cross, by recursively halving runs of consecutive edges until they are too far apart or turn too
 * little to meet. That costs O(n) for the tables, and little more unless the contour nearly touches itself.
 */
final class Crossings {
    /**
     * A run of edges that turns by less than π cannot cross itself. The table sums 2·sin(φ/2) for each turn φ, which is
     * at least 2φ/π, so a sum below 2 is safe.
     */
    private static final double SAFE_TURNING = 2;

    private final Loop loop;

    /** The length of the contour up to each vertex; the last entry is that of the whole loop. */
    private final double[] distance;

    /** The sum of the absolute turns up to each vertex. */
    private final double[] turning;

    /** An edge of one loop and an edge of another, or a later one of the same. */
    record Pair(int first, int second) {}

    Crossings(Loop loop) {
        this.loop = loop;
        distance = new double[loop.size() + 1];
        turning = new double[loop.size() + 1];
        for (int i = 0; i < loop.size(); i++) {
            distance[i + 1] = distance[i] + loop.edgeLength[i];
            // Where the contour doubles back on itself, normal and curvature are undefined.
            boolean folded = loop.normalX[i] == 0 && loop.normalY[i] == 0;
            turning[i + 1] = turning[i] + (folded ? SAFE_TURNING : Math.abs(loop.curvature[i]) * loop.share(i));
        }
    }

    /** Any one crossing with another loop, or within this one if it is given itself; null if there is none. */
    @Nullable
    Pair with(Crossings other) {
        return other == this ? within(0, loop.size()) : between(0, loop.size(), other, 0, other.loop.size());
    }

    private @Nullable Pair within(int from, int to) {
        if (to - from < 3 || turning[to] - turning[from + 1] < SAFE_TURNING) {
            return null;
        }
        int middle = (from + to) / 2;
        Pair found = within(from, middle);
        found = found != null ? found : within(middle, to);
        return found != null ? found : between(from, middle, this, middle, to);
    }

    private @Nullable Pair between(int from, int to, Crossings other, int otherFrom, int otherTo) {
        if (other == this && turning[otherTo] - turning[from + 1] < SAFE_TURNING) {
            return null;
        }
        Vertex a = loop.vertices[from];
        Vertex b = loop.vertices[to % loop.size()];
        Vertex c = other.loop.vertices[otherFrom];
        Vertex d = other.loop.vertices[otherTo % other.loop.size()];
        // A run lies within half its length of the middle between its ends.
        double length = distance[to] - distance[from];
        double otherLength = other.distance[otherTo] - other.distance[otherFrom];
        double dx = a.x() + b.x() - c.x() - d.x();
        double dy = a.y() + b.y() - c.y() - d.y();
        if (dx * dx + dy * dy > (length + otherLength) * (length + otherLength)) {
            return null;
        }
        if (to - from == 1 && otherTo - otherFrom == 1) {
            return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0
                    ? new Pair(from, otherFrom)
                    : null;
        }
        if (to - from >= otherTo - otherFrom) {
            Pair found = between(from, (from + to) / 2, other, otherFrom, otherTo);
            return found != null ? found : between((from + to) / 2, to, other, otherFrom, otherTo);
        }
        Pair found = between(from, to, other, otherFrom, (otherFrom + otherTo) / 2);
        return found != null ? found : between(from, to, other, (otherFrom + otherTo) / 2, otherTo);
    }

    private static double side(Vertex from, Vertex to, Vertex point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }
}
