package org.micropotts.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;

/** The formula term in whole runs, loaded from its jar. */
class FormulaTermTest {
    private static final ScenarioChecker CHECKER = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);
    private static final String HOLD = "adhesion-saturation: {energy: 10600, reference-area: 530}";
    private static final String BUILT_IN = "area: {tension: 0.7}, line: {tension: 10}";
    private static final String U = "pattern: {type: u, width: 24}\nrun: {sweeps: 3000, average: 20000}";
    private static final String DISC =
            "pattern: {type: disc, diameter: 24}\nrun: {sweeps: 800, average: 400, sweep-duration: 2 s}";

    private static CellResult run(String rest, String terms, long seed) {
        String text = "lattice: {spacing: 0.3}\n" + rest + "\nenergy: {" + terms + ", " + HOLD + "}";
        Solver solver =
                CHECKER.check(ScenarioDocument.parse("test", text, Map.of())).solver();
        return solver.start(seed, new Recording(0, false)).finish();
    }

    private static List<Estimate> means(CellResult cell) {
        return List.of(
                cell.area(),
                cell.perimeter(),
                cell.arcs().get(0).radius(),
                cell.traction().orElseThrow().total());
    }

    /** The greatest difference of two runs' means, in standard errors of that difference. */
    private static double distance(CellResult one, CellResult other) {
        List<Estimate> a = means(one);
        List<Estimate> b = means(other);
        return IntStream.range(0, a.size())
                .mapToDouble(i -> Math.abs(a.get(i).mean() - b.get(i).mean())
                        / Math.hypot(a.get(i).error(), b.get(i).error()))
                .max()
                .orElseThrow();
    }

    @Test
    void formulasGiveTheMeansAndForceOfTheTensions() {
        assertActsLike(
                BUILT_IN,
                "a: {type: formula, energy: 's * area', constants: {s: K}}, l: {type: formula, energy: '10 * perimeter'}",
                0.7);
    }

    @Tag("validation")
    @Test
    void oneFormulaGivesThoseOfTheAreaConstraintAndTheLineTension() {
        assertActsLike(
                "area-constraint: {stiffness: 0.002, target-area: 350}, line: {tension: 10}",
                "both: {type: formula, energy: 'k * (area - 350)^2 + 10 * perimeter', constants: {k: K}}",
                0.002);
    }

    /** The formula has the letter K in place of its constant. */
    private static void assertActsLike(String builtIn, String formula, double constant) {
        CellResult reference = run(U, builtIn, 1);
        double same = distance(reference, run(U, formula.replace("K", "" + constant), 1));
        double changed = distance(reference, run(U, formula.replace("K", "" + 1.3 * constant), 1));
        assertTrue(same < 1, "the formula is " + same + " standard errors off");
        assertTrue(changed > 3, "another constant is only " + changed + " standard errors off");
    }

    /** Each adds a surface tension of 0.5 nN/µm by the end of the run, so the force rises by that times the perimeter. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            energy: '0.5 * area * step(time - 1000)' | 0.5
            energy: '0.5 * area * step(sweep - 5000)' | 0
            density: '0.5' | 0.5
            density: '0.5 * step(sweep - 500) * adhesive' | 0.5
            density: '0.5', exerts-traction: false | 0
            """)
    void aFormulaExertsItsTractionAtItsTime(String keys, double tension) {
        CellResult cell = run(DISC, BUILT_IN + ", mine: {type: formula, " + keys + "}", 1);
        double expected = (0.7 + tension) * Math.PI * 24 + 2 * Math.PI * 10;
        assertEquals(expected, cell.traction().orElseThrow().total().mean(), 0.03 * expected);
    }
}
