package org.micropotts.engine.work.fit.observation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.alignment.Registration;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.mockito.Mockito;

/** On springs of this stiffness the displacement is the traction, so that fields can be written as formulas. */
class FieldTargetTest {
    private static final Grid LATTICE = new Grid(-10.2, -10.2, 0.15, 137, 137);
    private static final Pose POSE = new Pose(new Point(60, 25), Math.toRadians(70));
    private static final Point DRIFT = new Point(0.3, -0.1);
    private static final Observation.Shape NO_SHAPE = new Observation.Shape(List.of(), List.of());
    private static final Scenario SCENARIO = scenario("gel.young=3");

    /** Three unlike spots that pull towards the origin, with no net force or torque. */
    private static Point displacement(Point position) {
        return Stream.of(new Point(5, 0), new Point(-2, 4), new Point(-3, -4))
                .filter(spot -> position.minus(spot).length() < 4.3)
                .map(spot -> spot.times(
                        -0.2 * Math.exp(-Math.pow(position.minus(spot).length(), 2) / 2)))
                .reduce(new Point(0, 0), Point::plus);
    }

    private static MeasuredVectors measured(UnaryOperator<Point> turning, Point drift, double strength) {
        Grid grid = new Grid(50, 15, 0.8, 26, 26);
        VectorField field = Fields.of(
                grid,
                at -> displacement(POSE.toPattern(at))
                        .rotated(POSE.angle())
                        .times(strength)
                        .plus(drift));
        return new MeasuredVectors(
                "u.csv",
                new MeasuredField(
                        field,
                        new BitMask(grid, (column, row) -> row > 0),
                        List.of(),
                        turning,
                        OptionalDouble.empty()));
    }

    private static double[] predict(FieldTarget target, Grid grid, UnaryOperator<Point> traction, boolean detailed) {
        Run run = Mockito.mock(Run.class, Mockito.RETURNS_DEEP_STUBS);
        Mockito.when(run.tractionUnder(SCENARIO.model()).field()).thenReturn(Fields.of(grid, traction));
        return target.predict(run, SCENARIO, detailed);
    }

    private static FieldTarget target(Registration registration, MeasuredVectors... cells) {
        return new FieldTarget(List.of(cells), registration, 1, LATTICE);
    }

    private static FitResult.Comparison compare(FieldTarget target) {
        return target.compare(predict(target, LATTICE, FieldTargetTest::displacement, true), NO_SHAPE);
    }

    @Test
    void findsThePoseAndRemovesTheDrift() {
        FitResult.Comparison comparison = compare(target(new Registration(null, null), measured(at -> at, DRIFT, 1)));

        assertEquals(
                List.of(
                        "u.csv: the pattern's origin is at (60.00, 25.00) µm, turned by 70.0°; a drift of (0.300, -0.100) µm was removed."),
                comparison.notes());
        assertEquals(0, comparison.l2(), 1e-3);
    }

    @Test
    void aGivenCentreAndTheNotesAreInTheCoordinatesOfTheFile() {
        MeasuredVectors yUp = measured(at -> new Point(at.x(), 100 - at.y()), DRIFT, 1);

        FitResult.Comparison comparison = compare(target(new Registration(new Point(60, 75), null), yUp));

        assertTrue(
                comparison.notes().get(0).matches(".*\\(60.00, 75.00\\).*\\(0.300, 0.100\\).*"),
                comparison.notes().get(0));
        assertEquals(0, comparison.l2(), 1e-3);
    }

    @Test
    void cellsAreAlignedOneByOneAndComparedAsTheirMean() {
        FieldTarget target = target(
                new Registration(null, null), measured(at -> at, DRIFT, 0.5), measured(at -> at, DRIFT.times(-2), 1.5));
        double[] prediction = predict(target, LATTICE, FieldTargetTest::displacement, true);

        assertEquals(0, target.compare(prediction, NO_SHAPE).l2(), 1e-3);
        for (AlignedMeasurement cell : target.align(prediction)) {
            // Each is off by half the model's field, and their mean square is 1.25 times the model's.
            assertEquals(0.25 / 1.25, Arithmetic.square(cell.residual(prediction)) / target.norm(), 0.01);
        }
    }

    @Test
    void detailMakesAPredictionMoreExact() {
        FieldTarget target = target(new Registration(POSE.origin(), 70.0), measured(at -> at, DRIFT, 1));
        double[] rough = predict(target, LATTICE, FieldTargetTest::displacement, false);
        double[] detailed = predict(target, LATTICE, FieldTargetTest::displacement, true);
        AlignedMeasurement cell = target.align(rough).get(0);

        assertArrayEquals(rough, Arrays.copyOf(detailed, rough.length));
        assertTrue(Arithmetic.square(cell.residual(detailed)) < Arithmetic.square(cell.residual(rough)) / 2);
    }

    @Test
    void aMereDriftAndACellBeyondTheGridAreRefused() {
        FieldTarget target = target(new Registration(null, null), measured(at -> at, DRIFT, 1));

        assertRefused(() -> measured(at -> at, DRIFT, 0), "no displacement beside a drift");
        assertThrows(UnusableRun.class, () -> predict(target, new Grid(200, 0, 1, 4, 4), at -> at, false));
    }
}
