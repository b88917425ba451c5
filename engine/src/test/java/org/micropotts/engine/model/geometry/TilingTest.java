package org.micropotts.engine.model.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

class TilingTest {
    private static final Grid LATTICE = new Grid(-14.75, -14.75, 0.5, 60, 60);

    private static Tiling tiling(int cells, ToIntFunction<Point> owner) {
        return new Tiling(
                IntStream.range(0, cells)
                        .mapToObj(cell -> new BitMask(
                                LATTICE,
                                (column, row) ->
                                        owner.applyAsInt(new Point(LATTICE.x(column), LATTICE.y(row))) == cell))
                        .map(mask -> MaskContours.loops(mask, MaskContours.HALFWAY))
                        .toList(),
                LATTICE);
    }

    /** A disc of radius 12 in three equal sectors. */
    private static Tiling sectors(double degrees) {
        return tiling(3, point -> {
            Point turned = point.rotated(Math.toRadians(degrees));
            return point.length() > 12
                    ? Side.MEDIUM
                    : (int) ((Math.atan2(turned.y(), turned.x()) + Math.PI) / (2 * Math.PI / 3));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 17, 40})
    void eachPointWithinLiesInExactlyOneCell(double degrees) {
        Tiling tiling = sectors(degrees);
        List<Contour> cells = IntStream.range(0, 3)
                .mapToObj(cell -> tiling.contours(cell).get(0))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            // Most lie near the middle, where three cells meet.
            Point point = new Point(11 * random.nextDouble(), 0).rotated(random.nextDouble(2 * Math.PI));
            assertEquals(
                    1,
                    cells.stream()
                            .filter(cell -> Contours.encloses(cell, point))
                            .count(),
                    point::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 17, 40})
    void junctionsAndTheUnionHaveTheirTrueLengths(double degrees) {
        Tiling tiling = sectors(degrees);
        assertEquals(
                List.of(new JunctionShape.Pair(0, 1), new JunctionShape.Pair(0, 2), new JunctionShape.Pair(1, 2)),
                tiling.junctions().stream().map(JunctionShape::cells).toList());
        // Each end is known to a site.
        tiling.junctions().forEach(junction -> assertEquals(12, junction.length(), LATTICE.spacing()));
        assertEquals(1, tiling.union().size());
        assertEquals(2 * Math.PI * 12, tiling.union().get(0).length(), 2 * Math.PI * LATTICE.spacing() / 2);
    }

    @Test
    void aShortJunctionLosesItsStaircaseToo() {
        // Six rows of sites, whose border steps to and fro by one site.
        Tiling tiling = tiling(
                2,
                point -> Math.abs(point.y()) > 1.5 || Math.abs(point.x()) > 5
                        ? Side.MEDIUM
                        : point.x() < 0.5 * (Math.round(2 * point.y() + 0.5) & 1) ? 0 : 1);
        assertEquals(3, tiling.junctions().get(0).length(), LATTICE.spacing() / 2);
    }

    @Test
    void aCellWithinAnotherHasAClosedJunctionThatIsItsNeighboursHole() {
        Tiling tiling = tiling(2, point -> point.length() < 8 ? 0 : point.length() < 13 ? 1 : Side.MEDIUM);
        assertEquals(
                tiling.contours(0).get(0).area(), -tiling.contours(1).get(1).area(), 1e-9);
        assertEquals(1 / 8.0, tiling.junctions().get(0).curvature(), 0.005);
    }
}
