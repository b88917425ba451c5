package org.micropotts.engine.contour.polygon;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.model.geometry.Polyline;

/**
 * A closed polygon with its local geometry, oriented like a {@link Contour}. Edge i leads from vertex i to the next.
 * The arrays are exposed for speed, and must not be written.
 */
public final class Loop {
    public final Vertex[] vertices;
    public final double[] edgeLength;

    /** The unit normal out of the cell, which halves the angle at each vertex. */
    public final double[] normalX;

    public final double[] normalY;

    /** κ = 2·sin(φ/2)/w at a vertex that turns by φ and has the {@link #share} w; positive where the cell is convex. */
    public final double[] curvature;

    public final double length;

    /** Negative for a hole. */
    public final double area;

    public Loop(List<Vertex> corners) {
        vertices = corners.toArray(new Vertex[0]);
        int count = vertices.length;
        edgeLength = new double[count];
        normalX = new double[count];
        normalY = new double[count];
        curvature = new double[count];
        double sum = 0;
        double twiceArea = 0;
        for (int i = 0; i < count; i++) {
            Vertex from = vertices[i];
            Vertex to = vertices[next(i)];
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            edgeLength[i] = Math.max(1e-12, Math.sqrt(dx * dx + dy * dy));
            normalX[i] = dy / edgeLength[i];
            normalY[i] = -dx / edgeLength[i];
            sum += edgeLength[i];
            twiceArea += from.x() * dy - from.y() * dx;
        }
        length = sum;
        area = twiceArea / 2;
        halveAngles();
    }

    /** Turns the edges' normals into those of the vertices. */
    private void halveAngles() {
        double beforeX = normalX[size() - 1];
        double beforeY = normalY[size() - 1];
        for (int i = 0; i < size(); i++) {
            double afterX = normalX[i];
            double afterY = normalY[i];
            double sumX = beforeX + afterX;
            double sumY = beforeY + afterY;
            double scale = 1 / Math.max(1e-12, Math.sqrt(sumX * sumX + sumY * sumY));
            normalX[i] = sumX * scale;
            normalY[i] = sumY * scale;
            curvature[i] = 2 * (beforeX * afterY - beforeY * afterX) * scale / share(i);
            beforeX = afterX;
            beforeY = afterY;
        }
    }

    public static Loop of(Contour contour, Region pattern) {
        return new Loop(contour.points().stream()
                .map(point -> Vertex.at(point.x(), point.y(), pattern))
                .toList());
    }

    public int size() {
        return vertices.length;
    }

    public int next(int i) {
        return i + 1 == vertices.length ? 0 : i + 1;
    }

    public int previous(int i) {
        return i == 0 ? vertices.length - 1 : i - 1;
    }

    /** The length that a vertex stands for: half of each of its edges. */
    public double share(int i) {
        return (edgeLength[previous(i)] + edgeLength[i]) / 2;
    }

    public Footing footing(int i) {
        return vertices[i].footing();
    }

    /** Whether both ends of an edge hold on to the pattern. */
    public boolean isAnchored(int edge) {
        return footing(edge) != Footing.FREE && footing(next(edge)) != Footing.FREE;
    }

    public Polyline polyline() {
        return new Polyline(
                Arrays.stream(vertices).mapToDouble(Vertex::x).toArray(),
                Arrays.stream(vertices).mapToDouble(Vertex::y).toArray());
    }

    public Contour contour() {
        return new Contour(Arrays.stream(vertices).map(Vertex::position).toList());
    }
}
