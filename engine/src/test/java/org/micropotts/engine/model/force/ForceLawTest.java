package org.micropotts.engine.model.force;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Notes;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.Contours;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Side;

/** The force law on exact shapes, against the closed forms. */
class ForceLawTest {
    private static final double SURFACE = 0.7;
    private static final double LINE = 10;
    private static final double ADHESION = 12;

    private static Point net(Forces forces, int cell) {
        return forces.of(cell).stream()
                .map(PointForce::force)
                .reduce(Point::plus)
                .orElseThrow();
    }

    private static ForceLaw.Cell cell(Outline loop, boolean uneven) {
        Map<String, Supplier<EnergyTerm>> terms = new HashMap<>();
        terms.put("contact", () -> (ContactTerm) junction -> -ADHESION * junction.length());
        if (uneven) {
            terms.put("no fibres", () -> (StressTerm) clock -> new Point(0, 0));
        }
        Energy energy = Energy.assemble(terms, null, Optional::empty, mock(Notes.class));
        return new ForceLaw.Cell(new CellLaw(energy, new Tensions(SURFACE, LINE, 0)), "", List.of(loop), List.of());
    }

    private static Polyline polygon(List<Point> points) {
        return new Polyline(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }

    private static void assertNear(Point expected, Point found, double tolerance) {
        assertEquals(0, found.minus(expected).length(), tolerance, found + " against " + expected);
    }

    @Test
    void aRoundCellPullsWithThePressureThatMovesItsContour() {
        Polyline circle = polygon(Contours.circle(new Point(3, 4), 15, 0.1).points());
        ForceLaw.Cell cell = cell(new Outline(circle, vertex -> true, List.of(), List.of(), 0), false);
        Forces forces = ForceLaw.apply(Map.of(0, cell), List.of());
        double total = forces.of(0).stream()
                .mapToDouble(force -> force.force().length())
                .sum();
        assertEquals(SURFACE * 2 * Math.PI * 15 + 2 * Math.PI * LINE, total, 0.01);
        assertEquals(0, cell.law().netPressure(total / circle.length(), 1 / 15.0), 1e-4);
        assertNear(new Point(0, 0), net(forces, 0), 1e-9);
    }

    /** The end edges, the fitted circle and the mean of all edges are three ways to the same pull. */
    @ParameterizedTest
    @CsvSource({"0, false", "9, false", "9, true"})
    void anArcAtRestPullsOnItsAnchorsAlongItsTangents(int blur, boolean uneven) {
        double elastic = 4;
        double halfAngle = Math.asin(12 / ((LINE + elastic) / SURFACE));
        Arc arc = new Arc(new Point(-12, 0), new Point(12, 0), halfAngle);
        List<Point> points = new ArrayList<>();
        IntStream.rangeClosed(0, 200).forEach(i -> points.add(arc.at(i / 200.0)));
        points.addAll(List.of(new Point(12, 20), new Point(-12, 20)));
        Outline loop = new Outline(
                polygon(points),
                vertex -> vertex == 0 || vertex >= 200,
                List.of(new Outline.FreeArc(0, 200, arc, elastic)),
                List.of(),
                blur);
        Forces forces = ForceLaw.apply(Map.of(0, cell(loop, uneven)), List.of());

        Point ofStraightSide = new Point(SURFACE * 20 / 2, LINE);
        assertNear(
                new Point(LINE + elastic, 0).rotated(halfAngle).plus(ofStraightSide),
                forces.of(0).get(0).force(),
                1e-3);
        assertEquals(points.get(0), forces.of(0).get(0).position());
        assertEquals(4, forces.of(0).size(), "no force acts off the pattern");
        assertNear(new Point(0, 0), net(forces, 0), 1e-3);
    }

    /** One of two equal cells at rest on an H. It begins at the top of their junction, which has the length 20, and turns by an angle. */
    private static Outline halfOfDoublet(int index, double slope, double turn) {
        double radius = LINE / SURFACE;
        double atBar = Math.asin(Math.sin(slope) + 5 / radius);
        Point top = new Point(0, -10);
        Point bar = new Point(5, -10 - radius * (Math.cos(slope) - Math.cos(atBar)));
        Arc upper = new Arc(top, bar, (atBar - slope) / 2);
        Arc lower = new Arc(new Point(bar.x(), -bar.y()), top.times(-1), upper.halfAngle());
        List<Point> points = new ArrayList<>();
        IntStream.rangeClosed(0, 50).forEach(i -> points.add(upper.at(i / 50.0)));
        IntStream.rangeClosed(0, 50).forEach(i -> points.add(lower.at(i / 50.0)));
        IntStream.range(1, 50).forEach(i -> points.add(new Point(0, 10 - 0.4 * i)));
        Point first = index == 0 ? top : top.times(-1);
        Point from = first.rotated(turn);
        Point to = first.times(-1).rotated(turn);
        return new Outline(
                polygon(points.stream()
                        .map(point -> point.times(index == 0 ? 1 : -1).rotated(turn))
                        .toList()),
                vertex -> vertex == 50 || vertex == 51,
                List.of(
                        new Outline.FreeArc(0, 50, moved(upper, index, turn), 0),
                        new Outline.FreeArc(51, 50, moved(lower, index, turn), 0)),
                List.of(
                        new Side(index, 0, 0, 101, Side.MEDIUM, exactly(from), exactly(to)),
                        new Side(index, 0, 101, 50, 1 - index, exactly(to), exactly(from))),
                1);
    }

    private static Arc moved(Arc arc, int index, double turn) {
        double angle = turn + index * Math.PI;
        return new Arc(arc.start().rotated(angle), arc.end().rotated(angle), arc.halfAngle());
    }

    /** Both cells must name a corner by the same numbers. */
    private static Point exactly(Point corner) {
        return new Point(Math.rint(1e6 * corner.x()) / 1e6 + 0.0, Math.rint(1e6 * corner.y()) / 1e6 + 0.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void twoCellsOnAnHPullOnEachOtherAsTheyDoOnTheSubstrate(double turn) {
        double tension = 2 * LINE - ADHESION;
        double slope = Math.asin(tension / (2 * LINE));
        Point end = new Point(0, -10).rotated(turn);
        Point towardsSecond = new Point(-1, 0).rotated(turn);
        JunctionShape shape = new JunctionShape(
                new JunctionShape.Pair(0, 1), 20, new Point(0, 0), end.times(-1), end, 0, towardsSecond.times(20));
        Map<Integer, ForceLaw.Cell> cells =
                Map.of(0, cell(halfOfDoublet(0, slope, turn), false), 1, cell(halfOfDoublet(1, slope, turn), false));
        Forces forces = ForceLaw.apply(cells, List.of(shape));
        Forces.LoadedJunction junction = forces.junctions().get(0);

        Point expected = towardsSecond.times(2 * LINE * Math.cos(slope) + SURFACE * 20);
        assertEquals(tension, junction.tension(), 1e-6);
        assertNear(expected, junction.pull(), 1e-6);
        assertNear(expected, net(forces, 0), 1e-6);
        assertNear(expected.times(-1), net(forces, 1), 1e-6);
    }

    @Test
    void frictionLeavesEachCellThePullOfItsNeighbours() {
        Forces forces = new Forces();
        forces.add(0, new Point(0, 0), new Point(5, 1));
        forces.add(1, new Point(9, 0), new Point(2, 2));
        forces.add(2, new Point(50, 0), new Point(-7, 0));
        Point origin = new Point(0, 0);
        JunctionShape shape = new JunctionShape(new JunctionShape.Pair(0, 1), 1, origin, origin, origin, 0, origin);
        forces.junctions.put(shape.cells(), new Forces.LoadedJunction(shape, 1, new Point(3, 0)));
        Friction.balance(
                forces,
                Map.of(
                        0,
                        List.of(new Point(1, 0), new Point(2, 0)),
                        1,
                        List.of(new Point(8, 0)),
                        2,
                        List.of(new Point(51, 0))));
        assertNear(new Point(3, 0), net(forces, 0), 1e-12);
        assertNear(new Point(-3, 0), net(forces, 1), 1e-12);
        assertNear(origin, net(forces, 2), 1e-12);
    }
}
