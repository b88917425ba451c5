package org.micropotts.engine.model.force;

import org.micropotts.api.geometry.Point;

/** The sum of the forces on each vertex of a loop, in nN. An index may run past the loop's end. */
final class VertexForces {
    private final double[] x;
    private final double[] y;

    VertexForces(int vertices) {
        x = new double[vertices];
        y = new double[vertices];
    }

    void add(int vertex, Point force) {
        x[vertex % x.length] += force.x();
        y[vertex % x.length] += force.y();
    }

    boolean isLoaded(int vertex) {
        return x[vertex] != 0 || y[vertex] != 0;
    }

    Point on(int vertex) {
        return new Point(x[vertex], y[vertex]);
    }
}
