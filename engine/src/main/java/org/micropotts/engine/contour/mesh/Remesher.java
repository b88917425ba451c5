package org.micropotts.engine.contour.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Vertex;

/**
 * Keeps the edges of a loop near their wanted length, by splitting long ones and collapsing short ones. The wanted
 * length is the resolution, but shorter in tight curves and near anchors, where the contour leaves the pattern's
 * edge: an arc's tension depends on exactly where its anchors lie.
 *
 * @param finest the length in µm that edges shrink to towards an anchor
 */
public record Remesher(Region pattern, double resolution, double finest) {
    /** Edges grow by this fraction of their distance from an anchor. */
    private static final double GRADING = 0.4;

    /** An edge is split once it is this many times its wanted length. */
    private static final double LONGEST = 1.4;
    /** The least span, in edges, of a free stretch whose anchors are refined. It excludes the notches between pixels. */
    private static final double LEAST_SPAN = 3;

    /** The greatest angle in radians between neighbouring edges, once the cell has settled. */
    private static final double GREATEST_TURN = 0.15;

    private static final int LEAST_VERTICES = 8;

    /** Returns the same loop if no edge is too long or too short. */
    public Loop remesh(Loop given) {
        Loop loop = given;
        for (int round = 0; round < 8; round++) {
            List<Vertex> vertices = splitAndCollapse(loop);
            if (vertices.isEmpty()) {
                break;
            }
            loop = new Loop(vertices);
        }
        return loop;
    }

    /** The vertices after one pass over the edges; none if the loop needs no change. */
    private List<Vertex> splitAndCollapse(Loop loop) {
        double[] wanted = wantedLengths(loop, LEAST_SPAN * resolution);
        // Short stretches get no new fine edges, but keep those they have. Otherwise refining could move an
        // anchor so that the refinement is undone, again and again.
        double[] kept = wantedLengths(loop, 0);
        double shortest = finest < resolution ? 0.1 : 0.45;
        boolean[] dropped = new boolean[loop.size()];
        boolean changed = false;
        int left = loop.size();
        for (int i = 0; i < loop.size(); i++) {
            changed |= loop.edgeLength[i] > LONGEST * wanted[i];
            if (loop.edgeLength[i] < shortest * kept[i] && left > LEAST_VERTICES) {
                int removed = endToRemove(loop, i);
                if (!dropped[loop.previous(removed)] && !dropped[removed] && !dropped[loop.next(removed)]) {
                    dropped[removed] = true;
                    changed = true;
                    left--;
                }
            }
        }
        List<Vertex> vertices = new ArrayList<>(changed ? left + 16 : 0);
        for (int i = 0; changed && i < loop.size(); i++) {
            if (!dropped[i]) {
                vertices.add(loop.vertices[i]);
                if (loop.edgeLength[i] > LONGEST * wanted[i]) {
                    vertices.add(middleOf(loop, i));
                }
            }
        }
        return vertices;
    }

    /**
     * Chooses which end of a short edge to remove. A vertex on the pattern's edge is kept; otherwise the end with the
     * nearer other neighbour goes.
     */
    private static int endToRemove(Loop loop, int edge) {
        int end = loop.next(edge);
        if ((loop.footing(edge) == Footing.EDGE) != (loop.footing(end) == Footing.EDGE)) {
            return loop.footing(edge) == Footing.EDGE ? end : edge;
        }
        return loop.edgeLength[loop.previous(edge)] < loop.edgeLength[end] ? edge : end;
    }

    private double[] wantedLengths(Loop loop, double leastSpan) {
        double[] wanted = new double[loop.size()];
        Arrays.fill(wanted, resolution);
        if (finest == resolution) {
            return wanted;
        }
        for (int i = 0; i < loop.size(); i++) {
            if (loop.footing(i) != Footing.EDGE && Math.abs(loop.curvature[i]) * resolution > GREATEST_TURN) {
                wanted[i] = Math.min(
                        wanted[i],
                        Math.max(Math.max(finest, resolution / 4), GREATEST_TURN / Math.abs(loop.curvature[i])));
            }
            // The rounded corners of the cell on the pattern.
            if (loop.footing(i) == Footing.ADHERENT && loop.footing(loop.next(i)) == Footing.EDGE) {
                refineAround(loop, i, Math.max(finest, resolution / 4), wanted);
            } else if (loop.footing(i) == Footing.EDGE && loop.footing(loop.next(i)) == Footing.ADHERENT) {
                refineAround(loop, i, Math.max(finest, resolution / 4), wanted);
            }
        }
        for (FreeStretch stretch : FreeStretch.of(loop)) {

            if (stretch.arc().span() > leastSpan) {
                refineAround(loop, stretch.first(), finest, wanted);
                refineAround(loop, loop.previous(stretch.last()), finest, wanted);
            }
        }
        return wanted;
    }

    /** Sets the wanted length of an edge, and lets those on either side grow with their distance from it. */
    private void refineAround(Loop loop, int edge, double length, double[] wanted) {
        for (boolean forwards : new boolean[] {true, false}) {
            double size = length;
            for (int i = edge; size < resolution; ) {
                wanted[i] = Math.min(wanted[i], size);
                size += i == edge ? GRADING * length : GRADING * loop.edgeLength[i];
                i = forwards ? loop.next(i) : loop.previous(i);
            }
        }
    }

    /**
     * The vertex that splits an edge. It lies on a circle with the lesser curvature of the two ends, so that splitting
     * does not flatten the contour, or on the pattern's edge if the contour follows that.
     */
    private Vertex middleOf(Loop loop, int edge) {
        Vertex from = loop.vertices[edge];
        Vertex to = loop.vertices[loop.next(edge)];
        double length = loop.edgeLength[edge];
        double normalX = (to.y() - from.y()) / length;
        double normalY = (from.x() - to.x()) / length;
        double first = loop.curvature[edge];
        double second = loop.curvature[loop.next(edge)];
        double curvature = first * second <= 0 ? 0 : Math.abs(first) < Math.abs(second) ? first : second;
        double sagitta = Math.max(-1, Math.min(1, curvature * length)) * length / 8;
        Vertex middle = Vertex.at(
                (from.x() + to.x()) / 2 + sagitta * normalX, (from.y() + to.y()) / 2 + sagitta * normalY, pattern);
        boolean adheres = middle.footing() == Footing.ADHERENT;
        int endsOnEdge = (from.footing() == Footing.EDGE ? 1 : 0) + (to.footing() == Footing.EDGE ? 1 : 0);
        if (endsOnEdge >= (adheres ? 1 : 2)) {
            DoublePredicate adhesive =
                    offset -> pattern.contains(middle.x() + offset * normalX, middle.y() + offset * normalY);
            double reach = (adheres ? 0.05 : -0.05) * length;
            if (adhesive.test(reach) != adheres) {
                double offset = Vertex.bisect(Math.min(0, reach), Math.max(0, reach), adhesive);
                return new Vertex(middle.x() + offset * normalX, middle.y() + offset * normalY, Footing.EDGE);
            }
        }
        return middle;
    }
}
