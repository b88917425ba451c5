package org.micropotts.engine.model.force;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.ContourForces;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.FibreStress;
import org.micropotts.engine.model.geometry.Polyline;

/**
 * The forces of one cell's contour, after Eqs. 5 and 6 of Albert and Schwarz (2014). Each edge draws its ends together with the
 * line tension λs, or λs + λe on an arc, and is pulled inwards by the surface tension σ and the stress S of any parallel fibres.
 * Along a free arc these forces cancel, and only its anchors feel them.
 */
public record CellLaw(Energy energy, Tensions tensions, FibreStress fibres) {
    /** In µm: how far inside the contour a field is read, as it may end just where it holds the contour. */
    private static final double INSIDE = 1e-6;

    /** At the energy's present time. */
    public CellLaw(Energy energy, Tensions tensions) {
        this(energy, tensions, energy.fibreStress());
    }

    /** What is left of an outward pressure in nN/µm against σ + λs·κ, where the contour has the curvature κ. */
    public double netPressure(double outwards, double curvature) {
        return outwards - tensions.surface() - tensions.line() * curvature;
    }

    /** What an arc with the elastic tension λe carries on top of λs, where it has this direction. */
    public double beyondLineTension(double elastic, Point unitTangent) {
        return elastic + (tensions.line() + elastic) * (fibres.tensionFactor(tensions.surface(), unitTangent) - 1);
    }

    /** (σ + S)·n at a place on the pattern, where fields add to σ. The normal n is as long as the edge that it stands for. */
    Point stress(Point normal, Point at) {
        Point stress = freeStress(normal);
        return energy.hasFields() ? stress.plus(normal.times(energy.localTension(at))) : stress;
    }

    private Point freeStress(Point normal) {
        return normal.times(tensions.surface()).plus(fibres.on(normal));
    }

    /** At a right angle to a part of a contour, into the cell, and as long. */
    public static Point inwards(Point along) {
        return new Point(-along.y(), along.x());
    }

    /** The forces of a loop's own edges on its vertices. Those that it shares with a neighbour are left out. */
    VertexForces ofOwnEdges(Outline loop, IntPredicate shared) {
        return new OwnEdges(loop, shared).forces;
    }

    private final class OwnEdges {
        final VertexForces forces;
        private final Polyline polygon;
        private final @Nullable ContourForces contourTerms;

        OwnEdges(Outline loop, IntPredicate shared) {
            polygon = loop.polygon();
            forces = new VertexForces(polygon.size());
            boolean[] free = new boolean[polygon.size()];
            for (Outline.FreeArc arc : loop.arcs()) {
                for (int k = 0; k < arc.edges(); k++) {
                    free[(arc.first() + k) % free.length] = true;
                }
            }
            contourTerms =
                    energy.isUneven() ? new ContourForces(energy.contourTerms(), polygon, edge -> !free[edge]) : null;
            for (int edge = 0; edge < free.length; edge++) {
                if (!free[edge] && !shared.test(edge)) {
                    addEdge(edge, tensions.line());
                }
            }
            for (Outline.FreeArc arc : loop.arcs()) {
                if (!loop.isNoisy()) {
                    addEndEdges(arc);
                } else if (energy.isUneven()) {
                    addMeanOfEdges(arc);
                } else {
                    addCircle(arc);
                }
            }
        }

        private Point along(int edge) {
            return polygon.vertex(edge + 1).minus(polygon.vertex(edge));
        }

        private Point tangent(int edge) {
            Point along = along(edge);
            return along.times(1 / Math.max(along.length(), 1e-12));
        }

        private double arcTension(Outline.FreeArc arc, int edge) {
            return tensions.line() + beyondLineTension(arc.elasticTension(), tangent(edge));
        }

        /** Of an edge on its first vertex; the second feels the opposite. */
        private Point pull(int edge, double tension) {
            Point pull = tangent(edge).times(tension);
            return contourTerms == null ? pull : pull.plus(contourTerms.tension[edge % polygon.size()]);
        }

        private void addEdge(int edge, double tension) {
            Point pull = pull(edge, tension);
            Point half = inwards(along(edge)).times(0.5);
            forces.add(edge, stressAtVertex(half, edge).plus(pull));
            forces.add(edge + 1, stressAtVertex(half, edge + 1).minus(pull));
        }

        private Point stressAtVertex(Point normal, int vertex) {
            if (!energy.hasFields()) {
                return freeStress(normal);
            }
            Point towardsCell = inwards(tangent(vertex + polygon.size() - 1).plus(tangent(vertex)));
            return stress(normal, polygon.vertex(vertex).plus(towardsCell.times(INSIDE)));
        }

        /** Without noise, the edge at each anchor gives its pull exactly. */
        private void addEndEdges(Outline.FreeArc arc) {
            for (int edge : new int[] {arc.first(), arc.first() + arc.edges() - 1}) {
                addEdge(edge, arcTension(arc, edge));
            }
        }

        /** With noise, the anchors are pulled along the circle that was fitted to all of the arc. */
        private void addCircle(Outline.FreeArc arc) {
            Arc circle = arc.circle();
            Point pull =
                    circle.end().minus(circle.start()).times((tensions.line() + arc.elasticTension()) / circle.span());
            forces.add(arc.first(), pull.rotated(circle.halfAngle()));
            forces.add(
                    arc.first() + arc.edges(), pull.rotated(-circle.halfAngle()).times(-1));
        }

        /** Uneven tensions make no circle. The pull at the start is that of any edge plus the stress up to it, so take the mean. */
        private void addMeanOfEdges(Outline.FreeArc arc) {
            Point start = polygon.vertex(arc.first());
            int last = arc.first() + arc.edges();
            Point sum = new Point(0, 0);
            double length = 0;
            for (int edge = arc.first(); edge < last; edge++) {
                Point middle = polygon.vertex(edge).plus(along(edge).times(0.5));
                Point pull = pull(edge, arcTension(arc, edge)).plus(freeStress(inwards(middle.minus(start))));
                sum = sum.plus(pull.times(along(edge).length()));
                length += along(edge).length();
            }
            Point pull = sum.times(1 / Math.max(length, 1e-12));
            forces.add(arc.first(), pull);
            forces.add(
                    last, freeStress(inwards(polygon.vertex(last).minus(start))).minus(pull));
        }
    }
}
