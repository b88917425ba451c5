package org.micropotts.plugins.gel.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

class FemTest {
    private static final Map<Integer, List<Double>> RADIAL_REFERENCE =
            Map.of(100, List.of(-0.3425, -0.5210, -0.3877, -0.0847), 10, List.of(-0.3254, -0.4899, -0.3442, -0.0610));
    private static final VectorField RADIAL =
            load(new Grid(-18, -20, 0.5, 73, 84), r -> r.times(-Math.exp(-r.length() * r.length() / 32) / 4));

    private static VectorField load(Grid grid, UnaryOperator<Point> stress) {
        List<Point> values = IntStream.range(0, grid.size())
                .mapToObj(i -> stress.apply(new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns()))))
                .toList();
        return new VectorField(
                grid,
                values.stream().mapToDouble(Point::x).toArray(),
                values.stream().mapToDouble(Point::y).toArray());
    }

    private static double radialError(int thickness, Double elementSize) {
        VectorField moved = new Fem(5, 0.5, thickness, 250, elementSize, 1000).displace(RADIAL, Progress.SILENT);
        double worst = 0;
        for (int i = 0; i < 4; i++) {
            double expected = RADIAL_REFERENCE.get(thickness).get(i);
            // These are points of the grid, so interpolation adds no error.
            for (int degrees = 0; degrees < 360; degrees += 90) {
                Point outwards = new Point(1, 0).rotated(Math.toRadians(degrees));
                worst = Math.max(
                        worst,
                        moved.at(outwards.times(2 << i))
                                .times(1 / expected)
                                .minus(outwards)
                                .length());
            }
        }
        System.out.printf("h = %d, elements of %s: error %.3f %%%n", thickness, elementSize, 100 * worst);
        return worst;
    }

    /** It starts at the width of the load: coarser elements do not resolve it, and their error is chance. */
    @ParameterizedTest
    @ValueSource(ints = {10, 100})
    void theErrorOfAnIncompressibleGelFallsUnderRefinement(int thickness) {
        double coarse = radialError(thickness, 4.0);
        double medium = radialError(thickness, 2.0);
        double fine = radialError(thickness, 1.0);
        assertTrue(medium < coarse / 2 && fine < medium / 2 && fine < 0.03, coarse + ", " + medium + ", " + fine);
    }

    @Test
    void theDefaultMeshMatchesTheRadialReferenceOnAThinGel() {
        assertEquals(0, radialError(10, null), 0.03);
    }

    @Tag("validation")
    @Test
    void theDefaultMeshMatchesTheRadialReferenceOnAThickGel() {
        assertEquals(0, radialError(100, null), 0.03);
    }

    /** At the middle of a Gaussian load F, u = F/(4π) ∫ (G_L + G_T)·exp(−k²s²/2)·k dk. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aCompressibleGelMatchesTheEndlessLayer(double poisson) {
        Fem fem = new Fem(3, poisson, 8, 120, 3.0, 1000);
        Point centre = new Point(103, -48);
        VectorField traction = load(
                new Grid(85, -66, 1, 41, 36),
                r -> new Point(2, -1).times(Math.exp(-Math.pow(r.minus(centre).length(), 2) / 32)));
        double expected = 0;
        for (double k = 0.0005; k < 3; k += 0.001) {
            expected += 8
                    * (fem.layer().longitudinalResponse(k) + fem.layer().transverseResponse(k))
                    * Math.exp(-8 * k * k)
                    * k
                    * 0.001;
        }
        Point moved = fem.displace(traction, Progress.SILENT).at(centre);
        assertEquals(2, moved.x() / expected, 0.02);
        assertEquals(-1, moved.y() / expected, 0.01);
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertRefused("does not fit the block", new Fem(5, 0.5, 100, 30, null, 1000));
        assertRefused("did not converge", new Fem(5, 0.5, 100, 250, 8.0, 3));
        assertRefused("larger element-size", new Fem(5, 0.5, 100, 250, 0.001, 1000));
    }

    private static void assertRefused(String cause, Fem fem) {
        String message = assertThrows(InputException.class, () -> fem.displace(RADIAL, Progress.SILENT))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void noLoadMovesNothing() {
        VectorField none = load(new Grid(0, 0, 1, 5, 5), r -> new Point(0, 0));
        assertEquals(
                0,
                new Fem(5, 0.5, 100, 250, null, 1000)
                        .displace(none, Progress.SILENT)
                        .x(2, 2));
    }
}
