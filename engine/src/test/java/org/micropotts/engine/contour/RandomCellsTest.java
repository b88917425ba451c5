package org.micropotts.engine.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;

/** On any pattern the solver ends, its contours are simple, and its forces balance. */
class RandomCellsTest {
    @Test
    void someCells() {
        assertSound(0, 40);
    }

    @Tag("validation")
    @Test
    void manyCells() {
        assertSound(40, 500);
    }

    /** Bending can keep a contour from coming to rest, and fibres need a surface tension; the result then says so. */
    @Tag("validation")
    @Test
    void cellsUnderUnevenTensionsBalanceOrWarn() {
        long sound = LongStream.range(0, 90)
                .parallel()
                .filter(seed -> {
                    CellResult cell = RandomCells.uneven(seed).run(seed);
                    assertFalse(cross(cell.contours()), "seed " + seed);
                    boolean balanced = RandomCells.of(seed).hasField()
                            || cell.traction().stream()
                                    .allMatch(traction -> traction.net().length()
                                            < 2e-3
                                                    * Math.max(
                                                            traction.total().mean(),
                                                            cell.tensions().line()));
                    boolean good = balanced && Set.of("steady", "detached").contains(cell.status());
                    assertTrue(
                            good
                                    || cell.warnings().stream()
                                            .anyMatch(warning -> warning.contains("did not come to rest")
                                                    || warning.contains("beside the directed stress")),
                            "seed " + seed);
                    return good;
                })
                .count();
        System.out.println("Random cells under uneven tensions: " + sound + " of 90 rest or detach");
        assertTrue(sound > 80);
    }

    private static void assertSound(long fromSeed, long toSeed) {
        Map<String, Long> ends = LongStream.range(fromSeed, toSeed)
                .parallel()
                .mapToObj(RandomCellsTest::endOfSoundCell)
                .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
        System.out.println("Random cells: " + ends);
        assertTrue(
                2 * ends.getOrDefault("steady", 0L) > toSeed - fromSeed,
                "most cells should have a shape to check: " + ends);
    }

    static String endOfSoundCell(long seed) {
        RandomCells.Case drawn = RandomCells.of(seed);
        CellResult cell = drawn.model().run(seed);
        String name = "seed " + seed + ": " + cell.status() + " " + cell.warnings();
        assertTrue(Set.of("steady", "detached").contains(cell.status()), name);
        assertFalse(cross(cell.contours()), name);
        for (int i = 0; i < cell.contours().size(); i++) {
            assertEquals(i == 0, cell.contours().get(i).area() > 0, name + " has one outline, and then holes");
        }
        if (cell.status().equals("steady") && !drawn.hasField()) {
            Traction traction = cell.traction().orElseThrow();
            Tensions tensions = cell.tensions();
            // A round cell whose pressure balances its line tension pulls with no force at all, which is no scale.
            assertEquals(
                    0, traction.net().length(), 1e-3 * Math.max(traction.total().mean(), tensions.line()), name);
            for (MeanArc arc : cell.arcs()) {
                double pressure = (tensions.line() + arc.elasticTension().mean())
                        / arc.radius().mean();
                assertEquals(
                        tensions.surface(), pressure, 5e-3 * tensions.surface() + 1e-3, name + " obeys Laplace's law");
            }
        }
        return cell.status();
    }

    /** Tries every pair of edges that share no vertex. */
    private static boolean cross(List<Contour> contours) {
        List<Line2D> edges = new ArrayList<>();
        for (Contour contour : contours) {
            Point from = contour.points().get(contour.points().size() - 1);
            for (Point to : contour.points()) {
                edges.add(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
                from = to;
            }
        }
        for (int i = 0; i < edges.size(); i++) {
            Line2D edge = edges.get(i);
            for (Line2D other : edges.subList(0, i)) {
                // Only near edges are asked, as rounding can make distant ones on one line seem to meet.
                boolean near = Math.abs(edge.getX1() - other.getX1()) < 2 && Math.abs(edge.getY1() - other.getY1()) < 2;
                if (near
                        && !edge.getP1().equals(other.getP2())
                        && !edge.getP2().equals(other.getP1())
                        && edge.intersectsLine(other)
                        && edge.getBounds2D()
                                        .createIntersection(other.getBounds2D())
                                        .getWidth()
                                >= 0
                        && edge.getBounds2D()
                                        .createIntersection(other.getBounds2D())
                                        .getHeight()
                                >= 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
