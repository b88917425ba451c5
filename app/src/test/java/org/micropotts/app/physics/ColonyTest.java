package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Junction;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.recording.Recording;

/** Several cells against the closed forms of soap bubbles, and the balance of their forces. */
class ColonyTest {
    private static final double LINE = 10;

    private static String bubbles(double adhesion, long average, String cells) {
        return """
    pattern: uniform
    lattice: {spacing: 0.2, size: 44}
    cells: [%s]
    energy:
      line: {tension: %s}
      area-constraint: {stiffness: 0.2, target-area: 100}
      contact: {adhesion: %s}
    run: {sweeps: 3000, average: %d}
    """.formatted(cells, LINE, adhesion, average);
    }

    /** Cells at even angles round the origin, the first in a direction. */
    private static String ring(int count, double degrees) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(4, 0).rotated(Math.toRadians(degrees + 360.0 * i / count)))
                .map(at -> String.format(Locale.ROOT, "{position: [%.3f, %.3f], diameter: 11}", at.x(), at.y()))
                .collect(Collectors.joining(", "));
    }

    private static void assertClose(String name, double expected, double found, double tolerance) {
        String report = String.format(
                Locale.ROOT, "%s: %.4g against %.4g, %s", name, found, expected, Lab.percent(found / expected - 1));
        System.out.println(report);
        assertEquals(expected, found, tolerance * Math.abs(expected), report);
    }

    private static double junctionOfDoubleBubble(double tension, double area) {
        double angle = Math.acos(tension / (2 * LINE));
        return 2 * Math.sin(angle) * Math.sqrt(area / (Math.PI - angle + Math.sin(angle) * Math.cos(angle)));
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"5, 0", "5, 22", "5, 45", "10, 0", "10, 22", "10, 45", "15, 0", "15, 22", "15, 45"})
    void twoCellsMakeADoubleBubble(double adhesion, double degrees) {
        CellResult doublet = Lab.run(bubbles(adhesion, 30_000, ring(2, degrees)), 1);
        assertClose(
                "Junction for J = " + adhesion + " at " + degrees + "°",
                junctionOfDoubleBubble(2 * LINE - adhesion, doublet.area().mean() / 2),
                doublet.junctions().get(0).length().mean(),
                0.05);
    }

    /** H = −J·l·L/(L + l) leaves γ = 2·λs − J·L²/(L + l)², at the length that this γ gives. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "contact: {adhesion: 30, saturation: 15}",
                "contact: {type: formula, energy: '-30 * same_type * 15 * junction_length / (15 + junction_length)'}"
            })
    void aSaturatingContactFindsItsOwnTension(String contact) {
        CellResult doublet = Lab.run(bubbles(0, 6000, ring(2, 10)).replace("contact: {adhesion: 0.0}", contact), 1);
        double length = new BrentSolver()
                .solve(
                        100,
                        l -> l
                                - junctionOfDoubleBubble(
                                        2 * LINE - 30 * Math.pow(15 / (15 + l), 2),
                                        doublet.area().mean() / 2),
                        5,
                        20);
        assertClose(
                "Saturating junction",
                length,
                doublet.junctions().get(0).length().mean(),
                0.05);
    }

    /** A free triplet turns at random, which would blur one long average. So it takes many short ones. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(doubles = {0, 15, 40})
    void threeJunctionsMeetAt120Degrees(double degrees) {
        // Unequal cells, or symmetry alone would give that angle.
        String cells = ring(3, degrees)
                .replaceFirst("diameter: 11", "diameter: 11, energy: {area-constraint: {target-area: 170}}");
        List<double[]> runs = IntStream.rangeClosed(1, 24)
                .parallel()
                .mapToObj(seed -> anglesWhereThreeMeet(Lab.run(bubbles(10, 3000, cells), seed)))
                .toList();
        double[] angles = IntStream.range(0, 3)
                .mapToDouble(
                        i -> runs.stream().mapToDouble(run -> run[i]).average().orElseThrow())
                .toArray();
        System.out.println("Angles between three junctions: " + Arrays.toString(angles));
        assertArrayEquals(new double[] {120, 120, 120}, angles, 3);
    }

    /** Each junction's direction at the middle is that of its chord, turned by half the angle that it subtends. */
    private static double[] anglesWhereThreeMeet(CellResult triplet) {
        Point middle = triplet.junctions().stream()
                .flatMap(junction -> junction.ends().stream())
                .min(Comparator.comparingDouble(end -> triplet.junctions().stream()
                        .mapToDouble(junction -> junction.position().minus(end).length())
                        .sum()))
                .orElseThrow();
        double[] directions = triplet.junctions().stream()
                .mapToDouble(junction -> {
                    Point chord = junction.ends().get(1).minus(junction.ends().get(0));
                    double turn = Math.asin(junction.curvature().mean() * chord.length() / 2);
                    boolean starts = junction.ends().get(0).minus(middle).length()
                            < junction.ends().get(1).minus(middle).length();
                    Point away = starts ? chord.rotated(-turn) : chord.rotated(Math.PI + turn);
                    return Math.atan2(away.y(), away.x());
                })
                .toArray();
        return IntStream.range(0, 3)
                .mapToDouble(i -> Math.toDegrees(Math.acos(Math.cos(directions[(i + 1) % 3] - directions[i]))))
                .toArray();
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"10, 0", "14, 30"})
    void unequalPressuresCurveTheJunction(double adhesion, double degrees) {
        CellResult doublet = Lab.run(
                bubbles(
                                adhesion,
                                60_000,
                                ring(2, degrees)
                                        .replaceFirst(
                                                "diameter: 11",
                                                "diameter: 9, energy: {area-constraint: {target-area: 45}}"))
                        .replace("target-area: 100", "target-area: 200"),
                1);
        double step = doublet.cells().get(1).tensions().surface()
                - doublet.cells().get(0).tensions().surface();
        assertClose(
                "Curvature for J = " + adhesion,
                step / (2 * LINE - adhesion),
                doublet.junctions().get(0).curvature().mean(),
                0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", energy: {area: {tension: 1}, elastic-arc: {rigidity: 120}}"})
    void theCellsPullOnEachOtherAsTheyDoOnTheSubstrate(String difference) {
        CellResult doublet =
                Lab.run("""
    pattern: {type: h, width: 26, line-width: 4, rotate: 20}
    lattice: {spacing: 0.25}
    cells: [{position: [-6, -2]}, {position: [6, 2]%s}]
    run: {sweeps: 4000, average: 6000}
    """.formatted(difference) + Lab.energy(0.7, 6, 238, 30, 1200) + "  contact: {adhesion: 7}", 1);
        double total = doublet.traction().orElseThrow().total().mean();
        Point first = doublet.cells().get(0).traction().orElseThrow().net();
        Point second = doublet.cells().get(1).traction().orElseThrow().net();
        Junction junction = doublet.junctions().get(0);
        double[] misses = {
            first.plus(second).length() / total,
            first.minus(junction.pull()).length() / total,
            second.plus(junction.pull()).length() / total
        };
        System.out.println("Of a total of " + total + " nN, " + junction.force() + " cross the junction; misses "
                + Lab.percent(misses));
        assertTrue(junction.force().mean() > 0.1 * total);
        assertArrayEquals(new double[3], misses, 0.02);
    }

    @Test
    void aCellDividesAcrossItsLongAxisAndItsDaughtersGoOn() {
        CellResult colony = Lab.run(
                "pattern: {type: shapes, add: [{rectangle: {width: 50, height: 9, rotate: 30}}]}\nlattice: {spacing: 0.4}\n"
                        + "cells: {diameter: 8, divide: {time: 2 min, generations: 2}}\nrun: {sweeps: 1500, average: 0, sweep-duration: 0.2 s}\n"
                        + Lab.energy(0.7, 5, 0, 20, 1200) + "  contact: {adhesion: 5}",
                1);
        assertEquals(4, colony.cells().size());
        assertEquals(List.of(), colony.warnings());
        assertEquals(3, colony.junctions().size());
        colony.junctions().forEach(junction -> assertEquals(9, junction.length().mean(), 2));
        assertEquals(1, colony.contours().size());
        assertEquals(
                colony.area().mean(),
                colony.contours().get(0).area(),
                0.01 * colony.area().mean());
    }

    @Test
    void aCellThatNeverReachesItsSizeIsNamed() {
        String scenario =
                "pattern: {type: disc, diameter: 14}\nlattice: {spacing: 0.4}\ncells: {divide: {area: %d}}\nrun: {sweeps: 400, average: 0}\n"
                        + Lab.energy(0.7, 5, 0, 20, 1200);
        assertEquals(2, Lab.run(scenario.formatted(140), 1).cells().size());
        assertTrue(Lab.run(scenario.formatted(200), 1).warnings().toString().contains("have not divided"));
    }

    /** The angle that the line between the two centroids turns by, in turns. */
    private static double turns(String polarity) {
        Run run = Lab.start(
                "pattern: {type: disc, diameter: 22}\nlattice: {spacing: 0.4}\ncells: 2\nrun: {sweeps: 40000, average: 0}\n"
                        + Lab.energy(0.5, 5, 0, 20, 600) + "  contact: {adhesion: 5}\n" + polarity,
                1);
        double angle = 0;
        Point last = null;
        while (run.sweep()) {
            if (run.sweeps() % 100 == 0) {
                List<Point> centres = run.frame().cells().stream()
                        .map(cell -> MomentEllipse.of(cell.contours()).centroid())
                        .toList();
                Point now = centres.get(1).minus(centres.get(0));
                angle += last == null
                        ? 0
                        : Math.atan2(last.x() * now.y() - last.y() * now.x(), last.x() * now.x() + last.y() * now.y());
                last = now;
            }
        }
        return Math.abs(angle) / (2 * Math.PI);
    }

    @Tag("validation")
    @Test
    void twoPolarisedCellsOnADiscTurnRoundEachOther() {
        double driven = turns("  polarity: {force: 8, persistence: 20000, alignment: 300}");
        double passive = turns("");
        System.out.println("Turns in 40000 sweeps: " + driven + " with polarity, " + passive + " without");
        assertTrue(driven > 2 && passive < 0.5);
    }

    private static double unlikeShare(String contacts, long sweeps) {
        CellResult colony = Lab.run("""
    pattern: uniform
    lattice: {spacing: 0.5, size: 80}
    cells: [{count: 15, type: a, diameter: 5.5}, {count: 15, type: b, diameter: 5.5}]
    energy: {line: {tension: 10}, area-constraint: {stiffness: 0.5, target-area: 27}, %s}
    run: {sweeps: %d, average: 0}
    """.formatted(contacts, sweeps), 1);
        assertTrue(colony.cells().stream().allMatch(cell -> cell.area().mean() > 15));
        Map<Boolean, Double> lengths = colony.junctions().stream()
                .collect(Collectors.partitioningBy(
                        junction -> colony.cells()
                                .get(junction.first())
                                .type()
                                .equals(colony.cells().get(junction.second()).type()),
                        Collectors.summingDouble(junction -> junction.length().mean())));
        return lengths.get(false) / (lengths.get(false) + lengths.get(true));
    }

    @Tag("validation")
    @Test
    void twoTypesWithUnequalAdhesionSort() {
        double sorted = unlikeShare(
                "contact: {adhesion: 7}, a: {type: contact, adhesion: 9, between: a}, b: {type: contact, adhesion: 9, between: b}",
                15_000);
        double mixed = unlikeShare("contact: {adhesion: 14}", 15_000);
        System.out.println(
                "Junctions between unlike cells: " + sorted + " with unequal adhesion, " + mixed + " with equal");
        assertTrue(sorted < mixed / 2);
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"elastic-arc: {rigidity: 100}", "act: {strength: 3, memory: 40}"})
    void aSavedColonyGoesOnAsItWouldHave(String term) throws IOException {
        Solver solver = Lab.scenario(
                        "pattern: {type: h, width: 60, line-width: 12}\nlattice: {spacing: 0.5}\ncells: {count: 4, divide: {sweep: 300}}\nrun: {sweeps: 400, average: 700}\n"
                                + "energy: {area: {tension: 0.7}, line: {tension: 6}, adhesion-saturation: {density: 20, spread-area: 250}, contact: {adhesion: 12, saturation: 30}, "
                                + term + "}")
                .solver();
        Recording recording = new Recording(0, true, true);
        Run whole = solver.start(1, recording);
        Run resumed = solver.start(1, recording);
        while (resumed.advance()) {
            resumed = solver.restore(recording, new DataInputStream(new ByteArrayInputStream(bytesOf(resumed))));
        }
        assertEquals(8, whole.finish().cells().size());
        assertArrayEquals(bytesOf(whole), bytesOf(resumed));
    }

    private static byte[] bytesOf(Run run) throws IOException {
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        run.save(new DataOutputStream(state));
        return state.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cells: 2\\nsolver: contour; solver: potts",
                "cells: 2\\ncell: {diameter: 8}; either cell or cells",
                "cells: 600; 512",
                "cells: {count: 200, divide: {area: 50, generations: 2}}; 800 cells",
                "cells: [{position: [0, 0]}, {position: [1, 0]}]; same place",
                "cells: [{}, {position: [90, 0]}]; cells.1.position",
                "cells: [{divide: {time: 5 s}}]; sweep-duration",
                "cells: [{energy: {line: {tension: -1}}}]; cells.0.energy.line.tension",
                "cells: []; a number of cells"
            })
    void faultsAreNamed(String cells, String expected) {
        String message = assertThrows(
                        InputException.class,
                        () -> Lab.scenario(
                                cells.replace("\\n", "\n") + "\npattern: disc\n" + Lab.energy(0.7, 10, 0, 20, 1200)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void anAdhesionThatFraysIsNamedBeforeTheRun() {
        String scenario = "cells: 2\npattern: disc\n" + Lab.energy(0.7, 10, 0, 20, 1200) + "  contact: {adhesion: %d}";
        assertEquals(List.of(), Lab.scenario(scenario.formatted(16)).remarks().warnings());
        assertTrue(Lab.scenario(scenario.formatted(18))
                .remarks()
                .warnings()
                .toString()
                .contains("frays"));
        String unequal = scenario.replace("cells: 2", "cells: [{}, {energy: {line: {tension: 5}}}]");
        assertEquals(
                List.of(), Lab.scenario(unequal.formatted(10)).remarks().warnings(), "the softer cell has no twin");
        assertEquals(1, Lab.scenario(unequal.formatted(14)).remarks().warnings().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"cell: {}; no effect on one cell", "cells: {count: 2, type: a}; 0 for every pair"})
    void aContactWithoutEffectIsReported(String cells, String expected) {
        List<String> warnings = Lab.scenario(cells + "\npattern: disc\n" + Lab.energy(0.7, 10, 0, 20, 1200)
                        + "  contact: {adhesion: 5, between: [a, b]}")
                .remarks()
                .warnings();
        assertTrue(warnings.toString().contains(expected), warnings.toString());
    }
}
