package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;

/** Moving cells against closed forms. The lattices are coarse, since these need long tracks. */
class CrawlingTest {
    private static final String STRIPE = "{type: stripe, width: 12}";
    private static final double SURFACE = 0.7;
    private static final double LINE = 5;
    private static final String HELD = "area-constraint: {stiffness: 0.02, target-area: 260}\n  ";

    private static String scenario(String pattern, double spacing, String terms, long sweeps) {
        return "pattern: " + pattern + "\nlattice: {spacing: " + spacing + "}\nrun: {sweeps: 2000, average: " + sweeps
                + "}\n" + Lab.energy(SURFACE, LINE, 0, 10, 260) + "  " + terms;
    }

    private static CellResult run(String pattern, double spacing, String terms, long sweeps) {
        CellResult cell = Lab.scenario(scenario(pattern, spacing, terms, sweeps))
                .solver()
                .start(1, new Recording(0, true))
                .finish();
        assertEquals("completed", cell.status());
        return cell;
    }

    private static Estimate number(CellResult cell, String name) {
        return cell.motion().orElseThrow().numbers().get(name);
    }

    /** The first row of the mean squared displacement from a lag on, as lag and value. */
    private static Point squaredDisplacement(CellResult cell, double lag) {
        Series table = cell.motion().orElseThrow().meanSquaredDisplacement();
        int row = IntStream.range(0, table.rows())
                .filter(i -> table.value(i, 0) >= lag)
                .findFirst()
                .orElseThrow();
        return new Point(table.value(row, 0), table.value(row, 1));
    }

    @Tag("validation")
    @Test
    void theSpeedIsLinearInASmallForceAndMeetsEinsteinsRelation() {
        double spacing = 0.75;
        CellResult free = run(STRIPE, spacing, "polarity: {force: 0}", 1_200_000);
        Point rise = squaredDisplacement(free, 600).minus(squaredDisplacement(free, 160));
        double mobility = rise.y() / rise.x() / 2 / (0.2 * LINE * spacing);
        double[] errors = DoubleStream.of(1, 2, 4)
                .map(force -> number(
                                                run(STRIPE, spacing, "polarity: {force: " + force + "}", (long)
                                                        (600_000 / force / force)),
                                                "velocity_x_um_per_sweep")
                                        .mean()
                                / (mobility * force)
                        - 1)
                .toArray();
        System.out.println(
                "Speed at 1, 2 and 4 nN against D·F/kT = " + mobility + " um/sweep/nN · F: " + Lab.percent(errors));
        assertArrayEquals(new double[3], errors, 0.1);
    }

    @Tag("validation")
    @Test
    void aDiffusingDirectionGivesThePersistentRandomWalk() {
        double time = 400;
        double speed = number(run("uniform", 1, "polarity: {force: 5, angle: 22.5}", 40_000), "speed_um_per_sweep")
                .mean();
        CellResult free = run("uniform", 1, "polarity: {force: 0}", 40_000);
        Point diffusion = squaredDisplacement(free, 100);
        CellResult cell = run("uniform", 1, "polarity: {force: 5, persistence: " + time + "}", 1_000_000);
        double[] errors = DoubleStream.of(0.25, 1, 4, 10)
                .mapToObj(times -> squaredDisplacement(cell, times * time))
                .mapToDouble(at -> at.y()
                                / (2 * speed * speed * time * (at.x() + time * Math.expm1(-at.x() / time))
                                        + diffusion.y() / diffusion.x() * at.x())
                        - 1)
                .toArray();
        System.out.println("Mean squared displacement at 0.25, 1, 4 and 10 persistence times: " + Lab.percent(errors)
                + "; persistence " + number(cell, "persistence_sweeps") + ", speed "
                + number(cell, "speed_um_per_sweep") + " against " + speed);
        assertArrayEquals(new double[4], errors, 0.15);
        assertEquals(time, number(cell, "persistence_sweeps").mean(), 0.15 * time);
        assertEquals(speed, number(cell, "speed_um_per_sweep").mean(), 0.05 * speed);
    }

    @Tag("validation")
    @Test
    void underActSpeedAndPersistenceRiseTogetherAndTheCellStaysWhole() {
        Estimate speed = new Estimate(0, 0);
        Estimate time = speed;
        for (double strength : new double[] {0.5, 1, 1.5, 2.5}) {
            CellResult cell = run(STRIPE, 0.5, HELD + "act: {strength: " + strength + ", memory: 60}", 80_000);
            speed = assertRises(speed, number(cell, "speed_um_per_sweep"));
            time = assertRises(time, number(cell, "persistence_sweeps"));
            System.out.println("Act at " + strength + " nN/um: speed " + speed + ", persistence " + time);
            for (Frame frame : cell.frames().subList(2, cell.frames().size())) {
                assertEquals(
                        1,
                        frame.contours().stream()
                                .filter(contour -> contour.area() > 0)
                                .count());
                assertEquals(
                        cell.area().mean(),
                        frame.contours().get(0).area(),
                        0.15 * cell.area().mean());
                assertTrue(frame.shading().isPresent());
            }
        }
    }

    private static Estimate assertRises(Estimate before, Estimate now) {
        assertTrue(now.mean() - before.mean() > 2 * Math.hypot(before.error(), now.error()), before + " then " + now);
        return now;
    }

    /** Without free arcs the total is σ·l + 2π·λs, and nothing is left for the cell's body to carry. */
    @ParameterizedTest
    @ValueSource(strings = {"polarity: {force: 8, persistence: 1000}", "act: {strength: 0.5, memory: 60}"})
    void theCortexAlonePullsOnAUniformSubstrate(String term) {
        CellResult cell = run("uniform", 0.4, term, 6000);
        Traction pull = cell.traction().orElseThrow();
        double expected = SURFACE * cell.perimeter().mean() + 2 * Math.PI * LINE;
        assertEquals(expected, pull.total().mean(), 0.05 * expected);
        assertEquals(0, pull.field().at(new Point(0, 0)).length() * cell.area().mean(), 0.001 * expected);
        assertEquals(0, pull.net().length(), 0.02 * expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: stripe, width: 12, rotate: 30} | polarity: {force: 8, angle: 30}",
                "{type: ring, diameter: 60, line-width: 8} | polarity: {force: 10, alignment: 100}",
                "{type: dumbbell, island: 18, bridge-length: 15, bridge-width: 5} | polarity: {force: 30, persistence: 300}"
            })
    void theNetTractionVanishesAndTheMeanShapeIsACell(String pattern, String term) {
        CellResult cell = run(pattern, 0.6, term, 10_000);
        Traction pull = cell.traction().orElseThrow();
        assertEquals(0, pull.net().length(), 0.02 * pull.total().mean());
        assertEquals(1, cell.contours().size());
        assertEquals(
                cell.area().mean(),
                cell.contours().get(0).area(),
                0.05 * cell.area().mean());
        assertEquals(0, cell.contours().get(0).bounds().centre().length(), 2);
        assertTrue(
                cell.contours().get(0).bounds().width()
                        > cell.contours().get(0).bounds().height(),
                "it is long along its way");
    }

    @Test
    void aPassiveCellIsFollowedAsAMovingWellDragsIt() {
        CellResult passive =
                run(STRIPE, 0.75, "slope: {type: formula, density: '0.001 * (x - 0.028 * sweep)^2'}", 30_000);
        assertTrue(passive.motion().orElseThrow().inOwnFrame());
        assertTrue(passive.warnings().stream().anyMatch(warning -> warning.contains("own frame")));
        assertEquals(0.028, number(passive, "velocity_x_um_per_sweep").mean(), 0.003);
        assertEquals(
                passive.area().mean(),
                passive.contours().get(0).area(),
                0.1 * passive.area().mean());
    }

    @Test
    void aPassiveCellThatWandersIsWarnedOf() {
        CellResult cell = run("{type: disc, diameter: 60}", 1, "", 40_000);
        assertTrue(
                cell.warnings().stream().anyMatch(warning -> warning.contains("wandered")), cell.warnings()::toString);
    }

    @Test
    void theLatticeTakesTheShapeOfALongCellAndNeverGrows() {
        Run run = Lab.start(
                scenario("{type: stripe, width: 3}", 0.5, "", 4000)
                        .replace("spread-area: 260.0", "spread-area: 900")
                        .replace("density: 10.0", "density: 40"),
                1);
        Grid first = run.sites().grid();
        CellResult cell = run.finish();
        assertEquals("completed", cell.status());
        assertTrue(cell.contours().get(0).bounds().width() > first.bounds().width());
        assertTrue(run.sites().grid().size() <= first.size());
    }
}
