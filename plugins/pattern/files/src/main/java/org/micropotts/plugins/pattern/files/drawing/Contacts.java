package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Joins shapes that were drawn to touch. Rounded coordinates and sampled curves leave hairline gaps between them. */
final class Contacts {
    /** The widest such gap, as a part of the thinner shape's width. Two tangent circles of 180 corners leave 3·10⁻⁴. */
    private static final double GAP = 5e-4;
    /** Closing the gaps of a larger group would take too long. It still counts as one island. */
    private static final int MOST_PARTS_TO_CLOSE = 200;

    private Contacts() {}

    /** Twice the area over the perimeter: the width of a line, and the radius of a disc. */
    static double thickness(Geometry area) {
        return 2 * area.getArea() / area.getLength();
    }

    /** Returns the groups of polygons that touch, if only in a point. */
    static List<Geometry> islands(Geometry area) {
        List<Polygon> parts = Areas.polygons(area);
        double[] gaps =
                parts.stream().mapToDouble(part -> GAP * thickness(part)).toArray();
        STRtree index = new STRtree();
        for (int i = 0; i < parts.size(); i++) {
            index.insert(parts.get(i).getEnvelopeInternal(), i);
        }
        Budget budget = new Budget();
        IndexedFacetDistance[] edges = new IndexedFacetDistance[parts.size()];
        boolean[] taken = new boolean[parts.size()];
        List<Geometry> islands = new ArrayList<>();
        for (int first = 0; first < parts.size(); first++) {
            if (taken[first]) {
                continue;
            }
            taken[first] = true;
            List<Integer> group = new ArrayList<>(List.of(first));
            for (int next = 0; next < group.size(); next++) {
                int one = group.get(next);
                Envelope reach = parts.get(one).getEnvelopeInternal();
                reach.expandBy(gaps[one]);
                for (Object found : index.query(reach)) {
                    int other = (Integer) found;
                    budget.steps(1);
                    if (taken[other]) {
                        continue;
                    }
                    // The index is built once for the larger of the two, which may surround thousands of others.
                    int large = parts.get(one).getNumPoints() > parts.get(other).getNumPoints() ? one : other;
                    Polygon small = parts.get(one + other - large);
                    budget.steps(20L * small.getNumPoints());
                    if (edges[large] == null) {
                        edges[large] = new IndexedFacetDistance(parts.get(large));
                    }
                    if (edges[large].isWithinDistance(small, Math.min(gaps[one], gaps[other]))) {
                        taken[other] = true;
                        group.add(other);
                    }
                }
            }
            islands.add(
                    Areas.FACTORY.buildGeometry(group.stream().map(parts::get).toList()));
        }
        return islands;
    }

    /** Fills the gaps within each island, and leaves all other edges where they are. */
    static Geometry closed(Geometry area) {
        List<Polygon> parts = new ArrayList<>();
        for (Geometry island : islands(area)) {
            boolean joins = island.getNumGeometries() > 1 && island.getNumGeometries() <= MOST_PARTS_TO_CLOSE;
            parts.addAll(Areas.polygons(joins ? withoutGaps(island) : island));
        }
        return Areas.FACTORY.buildGeometry(parts);
    }

    private static Geometry withoutGaps(Geometry island) {
        double gap = GAP
                * Areas.polygons(island).stream()
                        .mapToDouble(Contacts::thickness)
                        .min()
                        .orElseThrow();
        BufferParameters mitred = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
        // Shrinking a little more than growing keeps the filling clear of the outer edges.
        Geometry filling = BufferOp.bufferOp(BufferOp.bufferOp(island, gap, mitred), -1.1 * gap, mitred);
        return OverlayNGRobust.overlay(island, filling, OverlayNG.UNION);
    }
}
