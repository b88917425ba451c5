package org.micropotts.engine.model.energy;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Polyline;

/**
 * The forces of the {@link ContourTerms}' excess on a polygon: the exact gradient of the sum, over both halves of each edge, of
 * its length times f. A half has the angle and the middle of its edge, and the curvature of its vertex. Edge i leads from vertex i.
 */
public final class ContourForces {
    /** By edge, in nN: it pulls its first vertex with this, and its second with the opposite. */
    public final Point[] tension;

    /** By edge; see {@link ContourTerms.Excess}. */
    public final double[] stiffness;

    /** By vertex, as means over its two halves; see {@link ContourTerms.Excess}. */
    public final double[] rigidity;

    public final double[] trap;
    public final Point[] gradient;

    private record Edge(Point middle, Point tangent, double length, double angle) {
        static Edge of(Polyline polygon, int i) {
            Point along = polygon.vertex(i + 1).minus(polygon.vertex(i));
            double length = Math.max(1e-12, along.length());
            return new Edge(
                    polygon.vertex(i).plus(along.times(0.5)),
                    along.times(1 / length),
                    length,
                    StrictMath.atan2(along.y(), along.x()));
        }

        double curvatureTo(Edge next) {
            return 2 * Math.IEEEremainder(next.angle - angle, 2 * Math.PI) / (length + next.length);
        }
    }

    /** {@code anchored} says of each edge whether it lies on the pattern. */
    public ContourForces(ContourTerms terms, Polyline polygon, IntPredicate anchored) {
        int count = polygon.size();
        Edge[] edges = edgesOf(polygon);
        tension = new Point[count];
        Arrays.fill(tension, new Point(0, 0));
        stiffness = new double[count];
        rigidity = new double[count];
        trap = new double[count];
        gradient = tension.clone();
        for (int i = 0, before = count - 1; i < count; before = i++) {
            double curvature = edges[before].curvatureTo(edges[i]);
            double moment = 0;
            for (int edge : new int[] {before, i}) {
                ContourTerms.Excess excess =
                        terms.at(edges[edge].angle, curvature, edges[edge].middle, anchored.test(edge));
                double weight = edges[edge].length / (edges[before].length + edges[i].length);
                tension[edge] =
                        tension[edge].plus(excess.tension(edges[edge].tangent).times(0.5));
                stiffness[edge] += excess.stiffness() / 2;
                moment += weight * excess.byCurvature();
                rigidity[i] += weight * excess.rigidity();
                trap[i] += weight * excess.trap();
                gradient[i] = gradient[i].plus(excess.gradient().times(weight));
            }
            // A bending moment shortens both edges, and turns them against each other.
            addPull(before, edges[before], -moment * curvature / 2, -moment);
            addPull(i, edges[i], -moment * curvature / 2, moment);
        }
    }

    private void addPull(int i, Edge edge, double along, double torque) {
        tension[i] = tension[i]
                .plus(edge.tangent.times(along))
                .plus(new Point(-edge.tangent.y(), edge.tangent.x()).times(torque / edge.length));
    }

    private static Edge[] edgesOf(Polyline polygon) {
        Edge[] edges = new Edge[polygon.size()];
        Arrays.setAll(edges, i -> Edge.of(polygon, i));
        return edges;
    }

    /** The excess of one term along a polygon, in nN·µm; 0 if it is of another kind. */
    public static double energy(ContourTerms terms, String name, Polyline polygon, IntPredicate anchored) {
        if (!terms.names().contains(name) || !terms.vary()) {
            return 0;
        }
        Edge[] edges = edgesOf(polygon);
        double sum = 0;
        for (int i = 0, before = edges.length - 1; i < edges.length; before = i++) {
            double curvature = edges[before].curvatureTo(edges[i]);
            for (int edge : new int[] {before, i}) {
                sum += edges[edge].length
                        / 2
                        * terms.excessOf(name, edges[edge].angle, curvature, edges[edge].middle, anchored.test(edge));
            }
        }
        return sum;
    }
}
