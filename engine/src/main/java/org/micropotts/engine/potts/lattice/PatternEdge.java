package org.micropotts.engine.potts.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/** The pattern's contours, which are finer than its sites, with an index of their vertices by site. Immutable. */
public final class PatternEdge {
    /** In sites. An anchored link has a vertex within this reach, unless it lies inside the pattern. */
    private static final int REACH = 2;

    /** A vertex of a contour. The contour runs with the pattern on its right hand in a picture. */
    public record Vertex(List<Point> contour, int index) {
        /** The vertex so many steps further on, or back if they are negative. */
        public Point after(int steps) {
            return contour.get(Math.floorMod(index + steps, contour.size()));
        }
    }

    private final Sites sites;
    private final List<Vertex> vertices = new ArrayList<>();
    /** For each vertex its nearest site in the upper half and its number in the lower, ascending. */
    private final long[] bySite;

    PatternEdge(Sites sites, List<Contour> contours) {
        this.sites = sites;
        for (Contour contour : contours) {
            for (int i = 0; i < contour.points().size(); i++) {
                vertices.add(new Vertex(contour.points(), i));
            }
        }
        bySite = new long[vertices.size()];
        Arrays.setAll(bySite, i -> (long) sites.nearest(vertices.get(i).after(0)) << 32 | i);
        Arrays.sort(bySite);
    }

    /** The vertex that is nearest to a point of the lattice, or null if none is within two sites. */
    public @Nullable Vertex nearest(Point point) {
        Vertex nearest = null;
        double least = Double.POSITIVE_INFINITY;
        int centre = sites.nearest(point);
        for (int column = -REACH; column <= REACH; column++) {
            long middle = centre + (long) column * sites.stride();
            int found = Arrays.binarySearch(bySite, (middle - REACH) << 32);
            for (int i = found < 0 ? ~found : found; i < bySite.length && bySite[i] >> 32 <= middle + REACH; i++) {
                Vertex vertex = vertices.get((int) bySite[i]);
                double distance = vertex.after(0).minus(point).length();
                if (distance < least) {
                    nearest = vertex;
                    least = distance;
                }
            }
        }
        return nearest;
    }
}
