package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.app.cli.TestJar;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.host.wiring.KnownSolvers;
import org.micropotts.engine.input.yaml.Fault;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;

/** The solvers do what they declare, in every combination of two features, and refuse the rest with a remedy that works. */
class SolverFeaturesTest {
    private static final String CELL = """
            pattern: {type: u, width: 20, height: 12, line-width: 4}
            lattice: {spacing: 0.6}
            outputs: off
            energy:
              area: {tension: 0.7}
              line: {tension: 7}
              adhesion-saturation: {density: 20, spread-area: 1200}
            """;

    private static final String GENERAL_TERM = """
            @Plugin(name = "by-sites", description = "") public record BySites() implements GeneralTerm {
              public double energy(CellView cell) { return 0.1 * cell.area(); }
              public double change(CellView cell, Flip flip) { return flip.gains() ? 0.036 : -0.036; } }""";

    private static final int SWEEPS = 12;

    private static ScenarioChecker checker;

    @BeforeAll
    static void addAGeneralTerm(@TempDir Path folder) throws IOException {
        TestJar.compile(folder, Map.of("BySites", GENERAL_TERM));
        TestJar.of(folder, "BySites").write(folder.resolve("jars/by-sites.jar"));
        checker = new ScenarioChecker(
                Plugins.load(Cli.PROJECT.resolve("plugins/target/jars"), List.of(folder.resolve("jars"))),
                Installation.DEFAULTS);
    }

    /** A new feature does not compile until it has an example here. */
    private static ScenarioDocument with(ScenarioDocument cell, Feature feature) {
        return switch (feature) {
            case SEVERAL_CELLS -> asPair(cell);
            case DIVISION -> asPair(cell).with("cells.divide", "{sweep: 5}");
            case ARC_TERMS -> cell.with("energy.elastic-arc", "{rigidity: 100}");
            case FIELD_TERMS -> cell.with("energy.slope", "{type: formula, density: '0.01 * x'}");
            case CONTOUR_TERMS -> cell.with("energy.rim", "{type: formula, per-length: 'cos(2 * angle)'}");
            case CURVATURE -> cell.with("energy.bending", "{rigidity: 5}");
            case STRESS_TERMS -> cell.with("energy.directed-stress", "{tension: 0.3}");
            case CONTACT_TERMS -> asPair(cell).with("energy.contact", "{adhesion: 5}");
            case GENERAL_TERMS -> cell.with("energy.by-sites", "{}");
            case ACTIVE_TERMS -> cell.with("energy.act", "{strength: 2}");
            case TIME ->
                cell.with("run", "{sweeps: 8, average: 4}")
                        .with("energy.drug", "{type: formula, energy: '0.01 * sweep * area'}");
            case NOISE -> cell.with("update.temperature", "0.25");
        };
    }

    private static ScenarioDocument asPair(ScenarioDocument cell) {
        return cell.with("cells.count", "2").with("cells.diameter", "5");
    }

    private static ScenarioDocument cell(String solver) {
        return ScenarioDocument.parse("test.yaml", CELL + "solver: " + solver, Map.of());
    }

    private static CellResult run(ScenarioDocument document, long seed) {
        Run run = checker.check(document).solver().start(seed, new Recording(0, false));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            run.sweep();
        }
        return run.result();
    }

    private static void assertRuns(ScenarioDocument document, Set<Feature> features) {
        CellResult cell = run(document, 1);
        assertEquals(SWEEPS, cell.sweeps());
        assertTrue(cell.area().mean() > 20, "area " + cell.area());
        assertTrue(cell.traction().orElseThrow().total().mean() > 0);
        int cells = features.contains(Feature.DIVISION) ? 4 : features.contains(Feature.SEVERAL_CELLS) ? 2 : 0;
        assertEquals(cells, cell.cells().size());
    }

    private static Fault refusal(ScenarioDocument document) {
        return assertThrows(FaultsException.class, () -> checker.check(document))
                .faults()
                .get(0);
    }

    static Stream<Arguments> pairs() {
        return KnownSolvers.ALL.all().stream()
                .flatMap(solver -> Stream.of(Feature.values())
                        .flatMap(first -> Stream.of(Feature.values())
                                .filter(second -> first.compareTo(second) <= 0)
                                .map(second -> Arguments.of(solver.solver(), first, second))));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void aPairOfFeaturesRunsOrIsRefusedWithARemedyThatWorks(String solver, Feature first, Feature second) {
        ScenarioDocument document = with(with(cell(solver), first), second);
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        checker.features(document).forEach(use -> used.add(use.feature()));
        Stream.of(first, second)
                .forEach(feature -> assertEquals(feature != Feature.NOISE, used.contains(feature), feature.name()));
        List<String> able = KnownSolvers.ALL.all().stream()
                .filter(declared -> declared.features().containsAll(used))
                .map(Capabilities::solver)
                .toList();
        if (able.contains(solver)) {
            assertRuns(document, used);
            return;
        }
        String message = refusal(document).message();
        assertTrue(
                used.stream()
                        .anyMatch(feature ->
                                message.startsWith("the " + solver + " solver does not take " + feature.description())),
                message);
        // The solver that is named runs this pair in a case of its own.
        assertTrue(
                able.isEmpty()
                        ? message.contains("no solver takes") && !message.contains("use solver")
                        : message.endsWith("use solver: " + able.get(0)),
                message);
    }

    @Test
    void theSeedMattersOnlyToASolverWithNoise() {
        for (Capabilities solver : KnownSolvers.ALL.all()) {
            ScenarioDocument document = cell(solver.solver());
            assertEquals(
                    solver.has(Feature.NOISE),
                    !run(document, 1).contours().equals(run(document, 2).contours()));
            assertEquals(
                    solver.has(Feature.NOISE), checker.check(document).model().isRandom());
        }
    }

    @Test
    void aRefusalNamesTheTermOfASingleEntryOfCells() {
        ScenarioDocument colony =
                with(cell("potts"), Feature.CONTOUR_TERMS).with("cells", "[{}, {energy: {bending: {rigidity: 20}}}]");
        Fault fault = refusal(colony);
        assertEquals("cells.1.energy.bending", fault.path());
        assertTrue(
                fault.message().endsWith("no solver takes this scenario: contour does not take several cells (cells)"),
                fault.message());
        fault = refusal(colony.with("solver", "contour"));
        assertEquals("cells", fault.path());
        assertTrue(
                fault.message().endsWith("potts does not take terms that read the curvature (cells.1.energy.bending)"),
                fault.message());
    }

    @Test
    void aContactTermWithoutJunctionsNeedsNothingOfTheSolver() {
        assertRuns(cell("contour").with("energy.contact", "{adhesion: 5}"), Set.of());
    }

    @Test
    void theManualsTableIsThatOfTheDeclarations() throws IOException {
        List<Capabilities> solvers = KnownSolvers.ALL.all();
        StringBuilder table = new StringBuilder(
                        row("Feature", solvers.stream().map(solver -> "`" + solver.solver() + "`")))
                .append("|---".repeat(solvers.size() + 1))
                .append("|\n");
        for (Feature feature : Feature.values()) {
            table.append(
                    row(feature.description(), solvers.stream().map(solver -> solver.has(feature) ? "yes" : "no")));
        }
        assertTrue(
                Files.readString(Cli.PROJECT.resolve("docs/solvers.md")).contains("\n\n" + table + "\n"),
                "docs/solvers.md should have this table:\n" + table);
    }

    private static String row(String first, Stream<String> others) {
        return others.collect(Collectors.joining(" | ", "| " + first + " | ", " |\n"));
    }
}
