package org.micropotts.engine.model.geometry;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/**
 * All that two cells share at one moment, as the first of them runs along it.
 *
 * @param start of its longest part, as are the end and the cut-off area
 * @param cutOff between that part and its chord, positive if the first cell bulges
 * @param normal the first cell's outward normal, summed along all parts, in µm
 */
public record JunctionShape(
        Pair cells, double length, Point position, Point start, Point end, double cutOff, Point normal) {

    /** The indices of two cells, the lesser first. */
    public record Pair(int first, int second) implements Comparable<Pair> {
        public static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }

        @Override
        public int compareTo(Pair other) {
            return first == other.first ? Integer.compare(second, other.second) : Integer.compare(first, other.first);
        }
    }

    /** One part, given as a smooth line. */
    static JunctionShape along(Pair cells, List<Point> line) {
        Point start = line.get(0);
        Point end = line.get(line.size() - 1);
        double length = 0;
        Point sum = new Point(0, 0);
        for (int i = 1; i < line.size(); i++) {
            double step = line.get(i).minus(line.get(i - 1)).length();
            length += step;
            sum = sum.plus(line.get(i).plus(line.get(i - 1)).times(step / 2));
        }
        return new JunctionShape(
                cells,
                length,
                sum.times(1 / length),
                start,
                end,
                new Contour(line).area(),
                new Point(end.y() - start.y(), start.x() - end.x()));
    }

    /** With a further part that the same two cells share. */
    JunctionShape plus(JunctionShape shorter) {
        double both = length + shorter.length;
        return new JunctionShape(
                cells,
                both,
                position.times(length / both).plus(shorter.position.times(shorter.length / both)),
                start,
                end,
                cutOff,
                normal.plus(shorter.normal));
    }

    /** In 1/µm: that of the circle through its ends that cuts off as much. */
    public double curvature() {
        double span = end.minus(start).length();
        return span < 1e-9
                ? Math.signum(cutOff) * Math.sqrt(Math.PI / Math.abs(cutOff))
                : 1 / CircularSegment.radius(span, cutOff);
    }
}
