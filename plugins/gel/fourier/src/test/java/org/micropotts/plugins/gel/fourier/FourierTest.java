package org.micropotts.plugins.gel.fourier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

class FourierTest {
    private static VectorField load(Grid grid, Function<Point, Point> stress) {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        Arrays.setAll(
                x,
                i -> stress.apply(new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
                        .x());
        Arrays.setAll(
                y,
                i -> stress.apply(new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
                        .y());
        return new VectorField(grid, x, y);
    }

    /** The references are Hankel transforms of the load. The grid ends just beyond it, where images would show most. */
    @ParameterizedTest
    @CsvSource({"100, -0.3425, -0.5210, -0.3877, -0.0847", "10, -0.3254, -0.4899, -0.3442, -0.0610"})
    void matchesTheRadialReference(double thickness, double at2, double at4, double at8, double at16) {
        VectorField traction =
                load(new Grid(-18, -20, 0.5, 73, 84), r -> r.times(-Math.exp(-r.length() * r.length() / 32) / 4));
        VectorField moved = new Fourier(5, 0.5, thickness).displace(traction, Progress.SILENT);
        double[] expected = {at2, at4, at8, at16};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(1, moved.at(new Point(2 << i, 0)).x() / expected[i], 0.002);
            assertEquals(1, moved.at(new Point(0, 2 << i)).y() / expected[i], 0.002);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.5})
    void aNetForceOnAHalfSpaceGivesCerrutisSolution(double poisson) {
        Point force = new Point(3, -1);
        double variance = 0.36;
        VectorField traction = load(
                new Grid(-5, -4, 0.25, 201, 150),
                r -> force.times(Math.exp(-r.length() * r.length() / (2 * variance)) / (2 * Math.PI * variance)));
        VectorField moved = new Fourier(5, poisson, null).displace(traction, Progress.SILENT);
        for (Point r : List.of(new Point(44, 0), new Point(0, 33), new Point(45, 33), new Point(20, -4))) {
            double along = (force.x() * r.x() + force.y() * r.y()) / (r.length() * r.length());
            Point expected = force.times(1 - poisson)
                    .plus(r.times(poisson * along))
                    .times((1 + poisson) / (Math.PI * 5 * r.length()));
            assertEquals(0, moved.at(r).minus(expected).length() / expected.length(), 0.003, r.toString());
        }
    }

    @Test
    void aThinLayerIsSimplySheared() {
        VectorField traction =
                load(new Grid(-50, -50, 1, 101, 101), r -> new Point(Math.exp(-r.length() * r.length() / 400), 0));
        VectorField moved = new Fourier(3, 0.5, 0.2).displace(traction, Progress.SILENT);
        assertEquals(0.2, moved.at(new Point(0, 0)).x(), 2e-4);
    }

    @Test
    void refusesAnOversizedGrid() {
        VectorField traction = load(new Grid(0, 0, 1, 5000, 2), r -> r);
        assertThrows(InputException.class, () -> new Fourier(5, 0.5, null).displace(traction, Progress.SILENT));
    }
}
