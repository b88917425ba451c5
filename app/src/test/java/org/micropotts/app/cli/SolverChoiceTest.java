package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two solvers as a user meets them: in runs, studies and fits, and in each other's results. */
class SolverChoiceTest {
    private static final String CELL = """
            pattern: {type: u, width: 20, height: 12, line-width: 4}
            energy:
              area: {tension: 0.7}
              line: {tension: 7}
              adhesion-saturation: {density: 20, spread-area: 1200}
            """;

    /** The lattice's spacing sets the cost of traction, gel and pictures, but hardly bears on the contour's shape. */
    private static final String QUICK_CONTOUR = "solver: contour\nlattice: {spacing: 0.6}\n";

    @TempDir
    Path folder;

    private Cli cli(String more) throws IOException {
        return Cli.in(folder).write("cell.yaml", CELL).write("s.yaml", "extends: cell.yaml\n" + more);
    }

    private static String run(Cli cli, String out, String... options) throws IOException {
        cli.run(Stream.concat(Stream.of("run", "s.yaml", "-o", out), Stream.of(options))
                        .toArray(String[]::new))
                .expect(0);
        return cli.read(out + "/summary.json");
    }

    @Test
    void theContourSolverWritesAllOutputsAndTheSameBytesWithoutASeed() throws IOException {
        Cli cli = cli(
                QUICK_CONTOUR
                        + "gel: {young: 5 kPa}\noutputs: [series, shape, traction, displacement, reconstruction, report, movie]");
        String summary = run(cli, "a");
        assertEquals(summary, run(cli, "b"));
        assertEquals("contour", SyntheticFit.find(summary, "solver"));
        assertEquals(10, SyntheticFit.number(summary, "arcs", 0, "radius_um"), 0.01);
        assertTrue(SyntheticFit.number(summary, "displacement", "peak_um") > 0);
        assertTrue(cli.read("a/report.html").contains("contour solver"));
        cli.run("run", "a/scenario.yaml", "-o", "c").expect(0);
        assertEquals(summary, cli.read("c/summary.json"));
    }

    @Test
    void aFitPassesOnTheWarningsOfARunAtItsResult() throws IOException {
        Cli cli = cli(
                "solver: {type: contour, resolution: 0.5}\nlattice: {spacing: 0.3}\npattern: {type: shapes, add: [{circle: {radius: 7}}, {circle: {centre: [15, 0], radius: 2}}]}\n"
                        + "cell: {position: [0, 0]}\nfit: {parameters: {energy.line.tension: [1, 20]}, targets: [{mask: a/mask.tif}]}");
        run(cli, "a", "--set=fit=off");
        cli.run("fit", "s.yaml", "-o", "fit").expect(0);
        assertTrue(cli.read("fit/fit.json").contains("A run at the fitted values warns: The cell stayed on one"));
    }

    @Test
    void eachSolverStartsFromTheOthersCell() throws IOException {
        Cli cli = cli("solver: contour");
        double area = SyntheticFit.number(run(cli, "a"), "area_um2");
        run(cli, "b", "--set=solver=potts", "--set=cell.from=a", "--set=run={sweeps: 50, average: 0}");
        assertEquals(area, SyntheticFit.number(run(cli, "c", "--set=cell.from=b"), "area_um2"), 0.002 * area);
    }

    @Test
    void aSteadyLatticeRunReportsTheContinuum() throws IOException {
        Cli cli = cli("run: {seed: 1}\noutputs: [report]");
        String lattice = run(cli, "a");
        String contour = run(cli, "b", "--set=solver=contour");
        assertEquals("potts", SyntheticFit.find(lattice, "solver"));
        assertEquals(List.of(), SyntheticFit.find(lattice, "warnings"));
        for (String key : List.of("area_um2", "arcs", "traction")) {
            assertEquals(SyntheticFit.find(contour, key), SyntheticFit.find(lattice, "continuum", key));
        }
        assertTrue(cli.read("a/report.html").contains("Beside the continuum"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"potts", "contour"})
    void aCellOnOneDotOfSeveralIsToldToCoverThem(String solver) throws IOException {
        Cli cli = cli(
                "solver: " + solver
                        + "\npattern: {type: dots, columns: 2, spacing: 14, diameter: 6}\nlattice: {spacing: 0.3}\nrun: {seed: 1}");
        assertTrue(run(cli, "a").contains("cell.cover: true"));
        String covering = run(cli, "b", "--set=cell.cover=true");
        assertFalse(covering.contains("cell.cover"));
        assertEquals(1, SyntheticFit.number(covering, "coverage"), 0.03);
    }

    @Test
    void faultsAreNamed() throws IOException {
        cli("solver: contur").run("check", "s.yaml").expectRefusal("solver", "contour");
        cli("solver: {resolution: 0.1}").run("check", "s.yaml").expectRefusal("solver.resolution", "lattice.spacing");
        cli("solver: contour\ncell: {diameter: 0.6}")
                .run("check", "s.yaml")
                .expectRefusal("cell.diameter", "resolution");
        cli("pattern: uniform\ncell: {cover: true}").run("check", "s.yaml").expectRefusal("cell.cover");
        cli("solver: contour\nupdate: {temperature: 0.3}")
                .run("check", "s.yaml")
                .expect(0)
                .expectInErr("does not use update");
        Cli.Outcome cold = cli("update: {temperature: 0}").run("check", "s.yaml");
        cold.expectRefusal("update.temperature", "more than 0, found");
    }

    @Test
    void aPrecisionBesideAFixedAverageIsReported() throws IOException {
        String note = "run.precision is not used";
        cli("run: {precision: 0.01, average: 500}")
                .run("check", "s.yaml")
                .expect(0)
                .expectInErr(note);
        for (String run : List.of("{precision: 0.01, sweeps: 500}", "{average: 500}")) {
            assertFalse(
                    cli("run: " + run).run("check", "s.yaml").expect(0).err().contains(note));
        }
    }

    @Test
    void aStudyComparesTheSolvers() throws IOException {
        String summary =
                run(cli("variants: {lattice: {}, limit: {solver: contour}}\nrun: {seed: 1}\noutputs: [summary]"), "a");
        assertEquals(10, SyntheticFit.number(summary, "ensembles", 0, "arc_radius_um"), 0.6);
        assertEquals(10, SyntheticFit.number(summary, "ensembles", 1, "arc_radius_um"), 0.01);
    }

    @Test
    void aScanSaysWhenItMovesAnotherTerm() throws IOException {
        Cli cli = cli(QUICK_CONTOUR + "scan: {energy.area.tension: [0.6, 1]}");
        String warning = "changing energy.area.tension changes energy.adhesion-saturation too";
        assertTrue(run(cli, "a").contains(warning));
        assertTrue(cli.read("a/report.html").contains(warning));
        assertFalse(run(cli, "b", "--set=energy.adhesion-saturation={energy: 8000, reference-area: 400}")
                .contains("changing"));
    }

    @Test
    void aVariantSaysWhenItMovesATermThatItDoesNotName() throws IOException {
        Cli cli = cli(QUICK_CONTOUR + "variants: {a: {}, b: {energy: {area: {tension: 0.6}}}}");
        assertTrue(run(cli, "a").contains("the variant b changes energy.adhesion-saturation too"));
        assertFalse(run(cli, "b", "--set=variants.b.energy.adhesion-saturation.spread-area=900")
                .contains(" too"));
    }

    /** Adhesion exerts no traction, but it rounds the corners, and so moves the best tensions. */
    @Test
    void aFitWithTheWrongAdhesionWarnsOfItsResidual() throws IOException {
        Cli cli = Cli.in(folder).write("fit.yaml", """
                extends: %s
                solver: contour
                lattice: {spacing: 0.3}
                outputs: off
                fit:
                  parameters: {energy.area.tension: [0.1, 5], energy.line.tension: [0.5, 30]}
                  targets: [{displacement: truth/displacement.csv}]
                """.formatted(Cli.config("crossbow.yaml")));
        cli.run("run", "fit.yaml", "-o", "truth", "--set=outputs=[displacement]")
                .expect(0);
        assertFalse(cli.run("fit", "fit.yaml").expect(0).err().contains("systematic"));
        cli.run("fit", "fit.yaml", "--set=energy.adhesion-saturation.density=80")
                .expect(0)
                .expectInErr("systematic");
    }

    @Tag("validation")
    @Test
    void aFitWithTheContourSolverFindsTheTruth() throws IOException {
        Cli cli = SyntheticFit.prepare(folder, "solver: contour", 1);
        cli.run("fit", "fit.yaml", "-o", "fit").expect(0).expectInErr("changing energy.area.tension changes");
        String json = cli.read("fit/fit.json");
        SyntheticFit.TRUTH.forEach((path, truth) ->
                assertEquals(truth, SyntheticFit.number(json, "parameters", path, "value"), 0.05 * truth, path));
    }

    /** Of 120 intervals, 95 % would cover with a scatter of 2.4, or somewhat more as those of one fit go together. */
    @Tag("validation")
    @Test
    void theIntervalsOfSuchFitsCover() throws IOException {
        List<String> fits = new ArrayList<>();
        Cli cli = SyntheticFit.prepare(folder, "solver: contour", 1);
        Random random = new Random(1);
        for (int seed = 1; seed <= 40; seed++) {
            // The solver's own small errors depend on where it is run, so each fit has another start.
            Object[] start = DoubleStream.of(0.83, 2.3, 40)
                    .map(truth -> truth * Math.pow(2, random.nextDouble(-1, 1)))
                    .boxed()
                    .toArray();
            SyntheticFit.withNoise(cli, seed).write("start.yaml", """
    extends: fit.yaml
    energy: {area: {tension: %s}, line: {tension: %s}, elastic-arc: {rigidity: %s}}
    outputs: off
    """.formatted(start));
            fits.add(SyntheticFit.fit(folder.resolve("start.yaml")));
        }
        int covered = SyntheticFit.TRUTH.keySet().stream()
                .mapToInt(path -> SyntheticFit.Accuracy.of(fits, path).covered())
                .sum();
        assertTrue(covered >= 105, covered + " intervals cover");
    }
}
