package org.micropotts.engine.work.fit.alignment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

class RegistrationTest {
    private static final Point ORIGIN = new Point(40, -7);
    private static final List<Point> SCALENE = List.of(new Point(10, 0), new Point(-6, 3), new Point(-4, -3));
    private static final List<Point> SQUARE =
            List.of(new Point(9, 0), new Point(0, 9), new Point(-9, 0), new Point(0, -9));

    /** Places the corners at a pose, and looks for it by each one's offset from the nearest corner of the pattern. */
    private static Pose find(Registration registration, List<Point> corners, double degrees) {
        Pose truth = new Pose(ORIGIN, Math.toRadians(degrees));
        Function<Pose, double[]> misfit = pose -> Arithmetic.pairs(corners.stream()
                .map(corner -> pose.toPattern(truth.toMeasurement(corner)))
                .map(seen -> corners.stream()
                        .map(seen::minus)
                        .min(Comparator.comparingDouble(Point::length))
                        .orElseThrow()));
        return registration.find(ORIGIN.plus(new Point(1, -1)), new Point(0, 0), misfit, misfit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 37, 100, 179, -128})
    void findsShiftAndRotationAtAnyAngle(double degrees) {
        Pose pose = find(new Registration(null, null), SCALENE, degrees);

        assertEquals(0, pose.origin().minus(ORIGIN).length(), 1e-4);
        assertEquals(0, Math.IEEEremainder(Math.toDegrees(pose.angle()) - degrees, 360), 1e-3);
    }

    @Test
    void ofEquallyGoodRotationsTheSmallestWins() {
        List<Point> slightlyLarger =
                SQUARE.stream().map(corner -> corner.times(1.05)).toList();
        Function<Pose, double[]> misfit = pose -> slightlyLarger.stream()
                .map(corner -> pose.toPattern(corner.rotated(Math.toRadians(100))))
                .mapToDouble(seen -> SQUARE.stream()
                        .mapToDouble(corner -> seen.minus(corner).length())
                        .min()
                        .orElseThrow())
                .toArray();

        Pose pose = new Registration(new Point(0, 0), null).find(ORIGIN, ORIGIN, misfit, misfit);

        assertEquals(10, Math.toDegrees(pose.angle()), 1);
    }

    @Test
    void whatTheUserGaveIsNotFitted() {
        assertEquals(
                Math.toRadians(30),
                find(new Registration(null, 30.0), SCALENE, 35).angle());
        assertEquals(
                new Point(41, -7),
                find(new Registration(new Point(41, -7), null), SCALENE, 35).origin());
        assertEquals(List.of(), new Registration(ORIGIN, 0.0).derivatives(new Pose(ORIGIN, 0), pose -> new double[1]));
    }

    @Test
    void aPoseIsDescribedWithoutNegativeZerosOrFullTurns() {
        assertEquals(
                "the pattern's origin is at (0.00, 2.50) µm, turned by -10.0°",
                new Pose(new Point(-0.001, 2.5), Math.toRadians(350)).describe());
    }
}
