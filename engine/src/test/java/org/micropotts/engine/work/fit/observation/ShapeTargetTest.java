package org.micropotts.engine.work.fit.observation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.FitResult;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.alignment.Registration;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

class ShapeTargetTest {
    private static final Grid LATTICE = new Grid(-15, -15, 1, 31, 31);
    private static final DistanceImage IMAGE = DistanceImage.around(LATTICE.bounds());
    private static final Pose UNMOVED = new Pose(new Point(0, 0), 0);

    private static Contour ellipse(double a, double b) {
        return new Contour(IntStream.range(0, 200)
                .mapToObj(i -> new Point(a * Math.cos(i * Math.PI / 100), b * Math.sin(i * Math.PI / 100)))
                .toList());
    }

    private static MeasuredOutline mask(double a, double b, Pose pose) {
        Bounds bounds = new Bounds(
                        pose.origin().x(),
                        pose.origin().y(),
                        pose.origin().x(),
                        pose.origin().y())
                .grown(a + 1);
        Pattern inside = TestModel.pattern(bounds, (x, y) -> {
            Point p = pose.toPattern(new Point(x, y));
            return Math.hypot(p.x() / a, p.y() / b) < 1;
        });
        return MeasuredOutline.of("cell.tif", inside.region(null));
    }

    private static FitResult.Comparison compare(MeasuredOutline mask, Contour model) {
        return new ShapeTarget(List.of(mask), new Registration(null, null), 1, LATTICE)
                .compare(IMAGE.of(List.of(model)), new Observation.Shape(List.of(), List.of()));
    }

    @Test
    void theDistanceIsNegativeWithinTheCellAndPositiveInItsHole() {
        double[] ring = IMAGE.of(List.of(ellipse(10, 10), ellipse(4, 4)));

        assertArrayEquals(
                new double[] {1, -1, -2, 2},
                IMAGE.sample(
                        ring, UNMOVED, List.of(new Point(3, 0), new Point(0, 5), new Point(-8, 0), new Point(0, -12))),
                0.005);
    }

    @Test
    void aMaskGivesItsEdgeAreaAndCentre() {
        MeasuredOutline disc = mask(8, 8, new Pose(new Point(30, 5), 0));

        disc.points()
                .forEach(point -> assertEquals(8, point.minus(new Point(30, 5)).length(), 1e-3));
        assertEquals(1, disc.area() / (64 * Math.PI), 0.005);
        assertEquals(0, disc.middle().minus(new Point(30, 5)).length(), 0.01);
        assertRefused(() -> mask(8, 1e-9, UNMOVED), "shows no cell");
    }

    @Test
    void aShiftedAndTurnedMaskIsLaidOnTheOutline() {
        FitResult.Comparison comparison =
                compare(mask(10, 6, new Pose(new Point(30, 5), Math.toRadians(40))), ellipse(10, 6));

        assertTrue(
                comparison.notes().get(0).contains("(30.00, 5.00) µm"),
                comparison.notes().get(0));
        assertEquals(0, comparison.l2(), 1e-6);
    }

    @Test
    void theMisfitIsTheSquaredDistanceOverTheSquaredRadius() {
        MeasuredOutline disc = mask(10, 10, UNMOVED);
        ShapeTarget target = new ShapeTarget(List.of(disc), new Registration(new Point(0, 0), 0.0), 1, LATTICE);
        double[] smaller = IMAGE.of(List.of(ellipse(9, 9)));

        assertEquals(0.01, compare(disc, ellipse(9, 9)).l2(), 1e-4);
        assertEquals(0.01, Arithmetic.square(target.align(smaller).get(0).residual(smaller)) / target.norm(), 1e-4);
    }
}
