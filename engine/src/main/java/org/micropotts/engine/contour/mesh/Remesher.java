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
 * Keeps the edges of a loop near their wanted length. That is the resolution, except near the places where the contour
 * leaves the pattern's edge: an arc's tension hangs on where exactly its anchors lie.
 *
 * @param finest the length in µm that edges shrink to towards an anchor
 */
public record Remesher(Region pattern, double resolution, double finest) {
    /** Edges grow by this part of their distance from an anchor. */
    private static final double GRADING = 0.4;

    private static final double LONGEST = 1.4;
    /** In edges. The notches of a pixelated pattern are not worth finer ones. */
    private static final double LEAST_SPAN = 3;

    /** In radians from one edge to the next, on a tight curve of a cell that has settled. */
    private static final double GREATEST_TURN = 0.15;

    private static final int LEAST_VERTICES = 8;

    /** The loop itself if no edge is too long or too short. */
    public Loop remesh(Loop given) {
        Loop loop = given;
        for (int round = 0; round < 8; round++) {
            List<Vertex> vertices = mendOnce(loop);
            if (vertices.isEmpty()) {
                break;
            }
            loop = new Loop(vertices);
        }
        return loop;
    }

    /** Nothing if the loop needs no change. */
    private List<Vertex> mendOnce(Loop loop) {
        double[] wanted = wantedLengths(loop, LEAST_SPAN * resolution);
        // Fine edges are kept for longer than they are wanted, or they would come and go with the anchors that they
        // move.
        double[] kept = wantedLengths(loop, 0);
        double shortest = finest < resolution ? 0.1 : 0.45;
        boolean[] dropped = new boolean[loop.size()];
        boolean changed = false;
        int left = loop.size();
        for (int i = 0; i < loop.size(); i++) {
            changed |= loop.edgeLength[i] > LONGEST * wanted[i];
            if (loop.edgeLength[i] < shortest * kept[i] && left > LEAST_VERTICES) {
                int victim = lessNeeded(loop, i);
                if (!dropped[loop.previous(victim)] && !dropped[victim] && !dropped[loop.next(victim)]) {
                    dropped[victim] = true;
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

    /** Of an edge's ends the one off the pattern's edge, or else the one with the nearer other neighbour. */
    private static int lessNeeded(Loop loop, int edge) {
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
                grade(loop, i, Math.max(finest, resolution / 4), wanted);
            } else if (loop.footing(i) == Footing.EDGE && loop.footing(loop.next(i)) == Footing.ADHERENT) {
                grade(loop, i, Math.max(finest, resolution / 4), wanted);
            }
        }
        for (FreeStretch stretch : FreeStretch.of(loop)) {

            if (stretch.arc().span() > leastSpan) {
                grade(loop, stretch.first(), finest, wanted);
                grade(loop, loop.previous(stretch.last()), finest, wanted);
            }
        }
        return wanted;
    }

    private void grade(Loop loop, int edge, double length, double[] wanted) {
        for (boolean forwards : new boolean[] {true, false}) {
            double size = length;
            for (int i = edge; size < resolution; ) {
                wanted[i] = Math.min(wanted[i], size);
                size += i == edge ? GRADING * length : GRADING * loop.edgeLength[i];
                i = forwards ? loop.next(i) : loop.previous(i);
            }
        }
    }

    /** On the circle of the ends' gentler curvature, or on the pattern's edge if the contour follows that. */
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
            DoublePredicate adhesive = way -> pattern.contains(middle.x() + way * normalX, middle.y() + way * normalY);
            double reach = (adheres ? 0.05 : -0.05) * length;
            if (adhesive.test(reach) != adheres) {
                double way = Vertex.boundary(Math.min(0, reach), Math.max(0, reach), adhesive);
                return new Vertex(middle.x() + way * normalX, middle.y() + way * normalY, Footing.EDGE);
            }
        }
        return middle;
    }
}
