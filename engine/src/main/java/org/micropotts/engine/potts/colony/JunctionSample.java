package org.micropotts.engine.potts.colony;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.Colony;
import org.micropotts.engine.model.geometry.CircularSegment;

/**
 * All that two cells share at one moment, as the first of them runs along it.
 *
 * @param start of its longest part, as are the end and the cut-off area
 * @param cutOff between that part and its chord, positive if the first cell bulges
 * @param normal the first cell's outward normal, summed along all parts, in µm
 */
record JunctionSample(
        int first, int second, double length, Point position, Point start, Point end, double cutOff, Point normal) {
    /** By {@link #key}. */
    static Map<Integer, JunctionSample> of(Tissue tissue) {
        Map<Integer, JunctionSample> junctions = new TreeMap<>();
        tissue.sides().stream()
                .filter(side -> side.neighbour() > side.cell())
                .map(side -> of(side, tissue.line(side)))
                .sorted(Comparator.comparingDouble(part -> -part.length))
                .forEach(part -> junctions.merge(key(part.first, part.second), part, JunctionSample::plus));
        return junctions;
    }

    static int key(int one, int other) {
        return Math.min(one, other) * Colony.MOST_CELLS + Math.max(one, other);
    }

    private static JunctionSample of(Tissue.Side side, List<Point> line) {
        Point start = line.get(0);
        Point end = line.get(line.size() - 1);
        double length = 0;
        Point sum = new Point(0, 0);
        for (int i = 1; i < line.size(); i++) {
            double step = line.get(i).minus(line.get(i - 1)).length();
            length += step;
            sum = sum.plus(line.get(i).plus(line.get(i - 1)).times(step / 2));
        }
        return new JunctionSample(
                side.cell(),
                side.neighbour(),
                length,
                sum.times(1 / length),
                start,
                end,
                new Contour(line).area(),
                new Point(end.y() - start.y(), start.x() - end.x()));
    }

    private JunctionSample plus(JunctionSample shorter) {
        double both = length + shorter.length;
        return new JunctionSample(
                first,
                second,
                both,
                position.times(length / both).plus(shorter.position.times(shorter.length / both)),
                start,
                end,
                cutOff,
                normal.plus(shorter.normal));
    }

    /** In 1/µm: that of the circle through its ends that cuts off as much. */
    double curvature() {
        double span = end.minus(start).length();
        return span < 1e-9
                ? Math.signum(cutOff) * Math.sqrt(Math.PI / Math.abs(cutOff))
                : 1 / CircularSegment.radius(span, cutOff);
    }
}
