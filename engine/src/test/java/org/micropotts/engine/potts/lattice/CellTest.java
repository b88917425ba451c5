package org.micropotts.engine.potts.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

class CellTest {
    private static final Mask STRIPES = Recount.mask(26, 23, (x, y) -> (x + 2 * y) % 7 < 3);

    /** Flips a boundary site if the topology allows it. */
    private static boolean tryFlip(Cell cell, long entry) {
        int site = Boundary.site(entry);
        long window = cell.occupancy().window(site);
        int effects = FlipCache.ofThisThread().effectsOf(window);
        cell.boundary().reserve(cell.boundary().size());
        if (Boundary.label(entry) == Substrate.WALL || !cell.allows(site, FlipCache.topology(effects))) {
            return false;
        }
        cell.countHoles(window);
        cell.flip(site, Boundary.label(entry), window, FlipCache.lengthChange(effects));
        return true;
    }

    private static boolean tryFlip(Cell cell, int column, int row) {
        Boundary boundary = cell.boundary();
        return tryFlip(
                cell, boundary.entry(boundary.indexOf(cell.substrate().sites().at(column, row))));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void totalsEqualARecountAfterAnyFlips(long seed) {
        Cell cell = Recount.cell(Recount.mask(26, 23, (x, y) -> Math.hypot(x - 12, y - 11) < 7), STRIPES);
        SplittableRandom random = new SplittableRandom(seed);
        Set<Integer> loopCounts = new HashSet<>();
        for (int round = 0; round < 40; round++) {
            for (int flip = 0; flip < 1500 && cell.area() > 1; flip++) {
                tryFlip(
                        cell,
                        cell.boundary().entry(random.nextInt(cell.boundary().size())));
            }
            Mask shape = cell.occupancy();
            assertEquals(Recount.area(shape), cell.area());
            assertEquals(
                    Recount.places(shape, (x, y) -> shape.contains(x, y) && STRIPES.contains(x, y))
                            .size(),
                    cell.adhesiveArea());
            assertEquals(Recount.perimeter(shape), cell.perimeter());
            assertEquals(Recount.boundary(shape), listed(cell));
            assertEquals(Recount.boundary(shape).size(), cell.boundary().size());
            assertEquals(1, Recount.pieces(shape, true));
            assertEquals(Recount.pieces(shape, false), cell.loops());
            assertFalse(Recount.hasDiagonalContact(shape));
            loopCounts.add(cell.loops());
        }
        assertTrue(loopCounts.size() > 1, "the flips should have opened or closed a hole");
    }

    private static Set<List<Integer>> listed(Cell cell) {
        Sites sites = cell.substrate().sites();
        Set<List<Integer>> places = new HashSet<>();
        for (int i = 0; i < cell.boundary().size(); i++) {
            int site = Boundary.site(cell.boundary().entry(i));
            assertEquals(i, cell.boundary().indexOf(site));
            assertEquals(
                    cell.substrate().kind(site), Boundary.label(cell.boundary().entry(i)));
            places.add(List.of(sites.column(site), sites.row(site)));
        }
        return places;
    }

    /** A square frame, one site thick, that lacks the site at (4, 1). */
    private static Cell openFrame(int side) {
        Mask shape = Recount.mask(
                26, 23, (x, y) -> Math.min(Math.min(x, y), side + 1 - Math.max(x, y)) == 1 && !(x == 4 && y == 1));
        return Recount.cell(shape, STRIPES);
    }

    @Test
    void frontsFuseRoundAHoleAndCanPartAgain() {
        Cell cell = openFrame(12);
        assertFalse(tryFlip(cell, 6, 12), "would cut the cell in two");
        assertTrue(tryFlip(cell, 4, 1));
        assertEquals(2, cell.loops());
        assertTrue(tryFlip(cell, 6, 12));
        assertEquals(1, cell.loops());
    }

    @Test
    void noPoreOpensInTheBulk() {
        assertFalse(tryFlip(openFrame(6), 4, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 22.5, 30, 45})
    void perimeterOfATurnedSquareIsNearItsTrueLength(double degrees) {
        Mask square = Recount.mask(130, 130, (x, y) -> {
            Point p = new Point(x - 64.5, y - 64.5).rotated(Math.toRadians(degrees));
            return Math.abs(p.x()) < 40 && Math.abs(p.y()) < 40;
        });
        assertEquals(1, (double) Recount.cell(square, square).perimeter() / Perimeter.UNIT / 320, 0.025);
    }

    @Test
    void aStartingShapeIsItsLargestPieceWithoutDiagonalContacts() {
        Mask mask = Recount.mask("##......", "##....#.", "..##....", "..##....");
        Substrate substrate = Recount.substrate(mask);
        Cell cell = new Cell(substrate, StartingShapes.largestPiece(substrate.sites(), mask));
        assertEquals(9, cell.area());
        assertFalse(Recount.hasDiagonalContact(cell.occupancy()));
    }
}
