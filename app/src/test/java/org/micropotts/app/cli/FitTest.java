package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.SyntheticFit.ENERGY;
import static org.micropotts.app.cli.SyntheticFit.LINE;
import static org.micropotts.app.cli.SyntheticFit.RIGIDITY;
import static org.micropotts.app.cli.SyntheticFit.SIGMA;
import static org.micropotts.app.cli.SyntheticFit.TRUTH;
import static org.micropotts.app.cli.SyntheticFit.covers;
import static org.micropotts.app.cli.SyntheticFit.find;
import static org.micropotts.app.cli.SyntheticFit.measured;
import static org.micropotts.app.cli.SyntheticFit.number;
import static org.micropotts.app.cli.SyntheticFit.prepare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.fit.FitJob;
import org.micropotts.engine.work.fit.FitPlan;

class FitTest {
    private static final String BOUNDS =
            "parameters: {energy.area.tension: [0.1, 5], energy.line.tension: [0.2, 30], energy.elastic-arc.rigidity: [5, 1000]}";
    private static final String DISC =
            ENERGY + "lattice: {spacing: 0.5}\npattern: {type: disc, diameter: 16}\ngel: {young: 5 kPa}\n";

    @TempDir
    Path folder;

    private static void assertRecovered(String json) {
        System.out.println(find(json, "parameters") + ", runs " + find(json, "runs") + ", L2 " + find(json, "l2"));
        TRUTH.forEach((path, truth) -> assertEquals(
                1, number(json, "parameters", path, "value") / truth, path.equals(RIGIDITY) ? 0.25 : 0.1, path));
        assertTrue(number(json, "runs") <= 60);
    }

    @Test
    void recoversTheParametersAndPredictsAnotherPattern() throws IOException {
        Cli cli = prepare(folder, 0.4, 1);
        cli.run("fit", "fit.yaml", "-o", "out").expect(0);
        String json = cli.read("out/fit.json");
        assertRecovered(json);
        assertFalse(json.contains("nearly make up") || json.contains("systematic"), json);
        assertEquals("nN/um", find(json, "parameters", SIGMA, "unit"));
        assertEquals(0.0025, number(json, "l2"), 0.001);
        String pose = find(json, "targets", 1, "notes", 0).toString();
        assertTrue(pose.matches(".*\\((59\\.9|60\\.0)\\d, (24\\.9|25\\.0)\\d\\).* (89|90)\\.\\d°.*"), pose);
        assertTrue(cli.read("out/report.html").contains("Residual"));
        cli.write("next.yaml", "extends: out/fitted.yaml\npattern: {type: y, width: 30}\n")
                .run("check", "next.yaml")
                .expect(0);
    }

    @Tag("validation")
    @Test
    void recoversTheParametersOnTheUsualLattice() throws IOException {
        Cli cli = prepare(folder, 0.15, 1);
        cli.run("fit", "fit.yaml", "-o", "out").expect(0);
        assertRecovered(cli.read("out/fit.json"));
    }

    /** If the intervals hold 95 %, more than four misses of a parameter in 24 trials have a chance of 0.6 %. */
    @Tag("validation")
    @Test
    void intervalsCoverTheTruthAndAreNoWiderThanTheScatterWarrants() throws IOException {
        int trials = 24;
        List<String> fits = new ArrayList<>();
        for (int trial = 0; trial < trials; trial++) {
            prepare(folder, 0.5, 100 + trial).write("bare.yaml", "extends: fit.yaml\noutputs: off");
            fits.add(SyntheticFit.fit(folder.resolve("bare.yaml")));
            System.out.println(find(fits.get(trial), "parameters") + ", runs " + find(fits.get(trial), "runs"));
        }
        assertAll(TRUTH.keySet().stream().map(path -> () -> {
            SyntheticFit.Accuracy accuracy = SyntheticFit.Accuracy.of(fits, path);
            assertTrue(accuracy.covered() >= trials - 4, path);
            assertTrue(accuracy.reach() < 2 * 2 * accuracy.scatter(), path);
        }));
    }

    /** On one pattern a higher σ nearly makes up for a lower λs and EA, so the search has a long valley to follow. */
    @Tag("validation")
    @Test
    void aCrossbowAloneGivesNoWrongIntervalInSilence() throws IOException {
        Cli cli = Cli.in(folder)
                .write(
                        "truth.yaml",
                        "extends: " + Cli.config("crossbow.yaml")
                                + "\nlattice: {spacing: 0.25}\noutputs: [displacement]")
                .write("fit.yaml", """
                        extends: truth.yaml
                        energy: {line: {tension: 5}, elastic-arc: {rigidity: 100}}
                        outputs: off
                        fit: {%s, targets: [{displacement: truth/displacement.csv}]}
                        """.formatted(BOUNDS));
        for (int seed = 2; seed < 6; seed++) {
            cli.run("run", "truth.yaml", "-o", "truth", "--overwrite", "--seed", "" + seed)
                    .expect(0);
            cli.run("fit", "fit.yaml", "-o", "fit", "--overwrite", "--set", "run.seed=" + (100 + seed))
                    .expect(0);
            String json = cli.read("fit/fit.json");
            Map.of(SIGMA, 0.7, LINE, 10.0, RIGIDITY, 238.0)
                    .forEach((path, truth) -> assertTrue(
                            find(json, "parameters", path, "value") == null
                                    || SyntheticFit.covers(json, "parameters", path, truth)
                                    || json.contains("nearly make up"),
                            json));
        }
    }

    /** Eq. 1 of Albert and Schwarz (2014), with relative noise. */
    private static String arcs(Random random, double noise) {
        return "span_um,radius_um\n"
                + IntStream.range(0, 30)
                        .mapToObj(i -> {
                            double span = 6 + i;
                            double low = span / 2;
                            double high = 1000;
                            while (high - low > 1e-9) {
                                double radius = (low + high) / 2;
                                boolean tooFlat = 0.83 * radius
                                        > 2.3 + 40 * (2 * radius * Math.asin(span / 2 / radius) / span - 1);
                                low = tooFlat ? low : radius;
                                high = tooFlat ? radius : high;
                            }
                            return span + "," + low * Math.exp(noise * random.nextGaussian()) + "\n";
                        })
                        .collect(Collectors.joining());
    }

    @Test
    void arcsFixOnlyRatiosAndTellTheModelsApart() throws IOException {
        Cli cli = Cli.in(folder)
                .write("arcs.csv", arcs(new Random(1), 1e-4))
                .write(
                        "fit.yaml",
                        DISC + "variants: {stm: {energy: {elastic-arc: off}}, <tem>: {}}\nfit: {" + BOUNDS
                                + ", targets: [{arcs: arcs.csv}]}");
        String out = cli.run("fit", "fit.yaml", "-o", "out", "--set", LINE + "=8", "--set", RIGIDITY + "=300")
                .expect(0)
                .out();
        String json = cli.read("out/fit.json");
        assertTrue(out.contains("not determined"), out);
        TRUTH.keySet().forEach(path -> assertNull(find(json, "parameters", path, "value")));
        assertEquals(2.3 / 0.83, number(json, "ratios", LINE + " / " + SIGMA, "value"), 0.01);
        assertEquals(40 / 0.83, number(json, "ratios", RIGIDITY + " / " + SIGMA, "value"), 0.1);
        assertEquals("<tem>", find(json, "best_variant"));
        assertTrue(number(json, "variants", "stm", "l2") > 100 * number(json, "l2"));
        assertFalse(cli.read("out/report.html").contains("<tem>")
                || cli.read("out/fitted-stm.yaml").contains("elastic-arc"));
    }

    @Test
    void oneKnownTensionFixesTheOthers() throws IOException {
        Cli cli = Cli.in(folder)
                .write("arcs.csv", arcs(new Random(1), 1e-4))
                .write("fit.yaml", DISC + "fit: {" + BOUNDS + ", targets: [{arcs: arcs.csv}]}");
        cli.run("fit", "fit.yaml", "-o", "out", "--set", "fit.parameters." + SIGMA + "=off", "--set", RIGIDITY + "=300")
                .expect(0);
        assertEquals(40, number(cli.read("out/fit.json"), "parameters", RIGIDITY, "value"), 0.1);
    }

    /** From both starts the search probes tensions at which the arc gives way. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(ints = {7, 20})
    void aMaskFixesTheRatioOfTheTensions(int start) throws IOException {
        Cli cli = Cli.in(folder).write("cell.yaml", """
                lattice: {spacing: 0.4}
                pattern: {type: u, width: 26, height: 20, line-width: 5}
                energy: {area: {tension: 0.7}, line: {tension: 10}, adhesion-saturation: {density: 60, spread-area: 1200}}
                fit:
                  parameters: {energy.area.tension: [0.1, 5], energy.line.tension: [1, 50]}
                  targets: [{mask: cell/mask.tif}]
                """);
        cli.run("run", "cell.yaml", "-o", "cell", "--seed", "5", "--set", "pattern.rotate=40")
                .expect(0);
        cli.run("fit", "cell.yaml", "-o", "out", "--set", LINE + "=" + start).expect(0);
        String json = cli.read("out/fit.json");

        assertNull(find(json, "parameters", LINE, "value"));
        assertEquals(1, number(json, "ratios", LINE + " / " + SIGMA, "value") / (10 / 0.7), 0.07);
    }

    @Test
    void aDiscAloneCannotTellSurfaceFromLineTension() throws IOException {
        Cli cli = twoDiscs();
        cli.run("fit", "cell.yaml", "-o", "out", "--set", "fit={" + BOUNDS + ", targets: [{displacement: 0.9.csv}]}")
                .expect(0);
        String json = cli.read("out/fit.json");
        assertNull(find(json, "parameters", LINE, "value"), json);
        assertNull(find(json, "parameters", SIGMA, "value"), json);
    }

    private Cli twoDiscs() throws IOException {
        Cli cli = Cli.in(folder).write("cell.yaml", DISC + """
                outputs: [displacement]
                fit:
                  parameters: {energy.area.tension: [0.1, 5], energy.elastic-arc.rigidity: [5, 1000]}
                  targets: [{displacement: [0.7.csv, 0.9.csv]}]
                """);
        for (String tension : List.of("0.7", "0.9")) {
            cli.run("run", "cell.yaml", "-o", tension, "--seed", "5", "--set", SIGMA + "=" + tension)
                    .expect(0);
            cli.write(
                    tension + ".csv",
                    measured(cli.read(tension + "/displacement.csv"), new Random(tension.hashCode())));
        }
        return cli;
    }

    @Test
    void averagesCellsAndSaysThatADiscHasNoArcs() throws IOException {
        Cli cli = twoDiscs();
        cli.run(
                        "fit",
                        "cell.yaml",
                        "-o",
                        "out",
                        "--set",
                        "fit.targets.0.displacement=[0.7.csv, 0.9.csv, 0.7.csv, 0.9.csv]")
                .expect(0)
                .expectInErr(RIGIDITY + " is not determined");
        String json = cli.read("out/fit.json");
        assertEquals(0.8, number(json, "parameters", SIGMA, "value"), 0.02);
        assertTrue(covers(json, "parameters", SIGMA, 0.7) && covers(json, "parameters", SIGMA, 0.9), json);
    }

    @Test
    void aBoundThatHoldsTheFitBackIsNamed() throws IOException {
        twoDiscs()
                .run(
                        "fit",
                        "cell.yaml",
                        "-o",
                        "out",
                        "--set",
                        "fit={parameters: {energy.area.tension: [0.05, 0.2],"
                                + " energy.line.tension: [0.2, 1]}, targets: [{displacement: 0.9.csv}]}")
                .expect(0)
                .expectInErr("ended at its upper bound");
    }

    @Test
    void aCentreIsInTheCoordinatesOfItsFileAndTargetsKeepTheirOrder() throws IOException {
        Cli cli = twoDiscs();
        // The cell is at (60, 25), which is not the middle of what is left here.
        cli.write(
                "up.csv",
                FieldCsv.DISPLACEMENT + "\n"
                        + FieldCsv.rows(cli.read("0.7.csv")).stream()
                                .filter(row -> row[1] > 19)
                                .map(row -> FieldCsv.row(new Point(row[0], 100 - row[1]), new Point(row[2], -row[3])))
                                .collect(Collectors.joining()));
        cli.run(
                        "fit",
                        "cell.yaml",
                        "-o",
                        "out",
                        "--set",
                        "fit.targets=[{displacement: up.csv, y-up: true, centre: [60, 75]},"
                                + " {displacement: 0.7.csv, cell: {diameter: 9}}, {displacement: [0.7.csv, 0.7.csv]}]")
                .expect(0);
        String json = cli.read("out/fit.json");
        assertEquals(
                List.of("up.csv", "0.7.csv", "0.7.csv, 0.7.csv"),
                IntStream.range(0, 3)
                        .mapToObj(i -> find(json, "targets", i, "name"))
                        .toList());
        assertTrue(number(json, "targets", 0, "l2") < 0.01, json);
        assertTrue(find(json, "targets", 0, "notes", 0).toString().contains("(60.00, 75.00)"), json);
        assertFalse(json.matches("(?s).*-0\\.0+[,)°].*"), json);
    }

    @Test
    void resumesToTheSameBytes() throws IOException {
        Cli cli = twoDiscs();
        cli.run("fit", "cell.yaml", "-o", "whole", "--threads", "2").expect(0);
        FitPlan plan = FitPlan.of(
                ScenarioDocument.read(folder.resolve("cell.yaml")),
                new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS));
        try (ResultFolder stopped = ResultFolder.open(folder.resolve("parts"), ResultFolder.Mode.NEW, warning -> {})) {
            assertThrows(
                    IllegalStateException.class,
                    () -> FitJob.run(plan, stopped, 1, (stage, fraction) -> {
                        if (stage.contains("shapes")) {
                            throw new IllegalStateException("stopped");
                        }
                    }));
        }
        cli.run("fit", "cell.yaml", "-o", "parts", "--resume", "--set", "gel.young=6")
                .expectRefusal("has changed");
        Path kept;
        try (Stream<Path> runs = Files.list(folder.resolve("parts/checkpoints"))) {
            kept = runs.findFirst().orElseThrow();
        }
        Files.write(kept, Arrays.copyOf(Files.readAllBytes(kept), 100));
        cli.run("fit", "cell.yaml", "-o", "parts", "--resume").expectRefusal("damaged");
        Files.delete(kept);
        cli.run("fit", "cell.yaml", "-o", "parts", "--resume", "--threads", "1").expect(0);
        assertEquals(cli.read("whole/fit.json"), cli.read("parts/fit.json"));
        assertFalse(Files.exists(folder.resolve("parts/checkpoints")));
        assertTrue(cli.run("fit", "cell.yaml", "-o", "parts", "--resume")
                .expect(0)
                .out()
                .contains("complete already"));
    }

    @Test
    void namesTheFaultsOfAFit() throws IOException {
        Cli cli = Cli.in(folder)
                .write("u.csv", FieldCsv.of(FieldCsv.DISPLACEMENT, new Grid(0, 0, 1, 9, 9), at -> at.times(-0.01)))
                .write("px.txt", FieldCsv.of("x,y,u,v", new Grid(0, 0, 1, 9, 9), at -> at))
                .write("plain.yaml", DISC)
                .write("fit.yaml", DISC + "fit: {" + BOUNDS + ", targets: [{displacement: u.csv}]}");
        cli.run("check", "fit.yaml").expect(0).expectInErr("9 × 9 points");
        cli.run("fit", "plain.yaml").expectRefusal("fit: missing");
        Map.of(
                        "fit.parameters.energy.line.tensoin=[1, 2]", "energy.line.tension",
                        "fit.parameters.energy.line.tension=[3, 2]", "a lower and a higher bound",
                        "fit.parameters.energy.line.tension=[1 um, 2 um]", "nN",
                        "fit.parameters.run.seed=[1, 2]", "only real numbers",
                        "fit.targets=[]", "at least one",
                        "fit.targets=[{displacement: none.csv}]", "none.csv",
                        "fit.targets=[{displacement: px.txt}]", "'pixel-size: 0.2 um'",
                        "fit.targets=[{pattern: disc}]", "a displacement, a mask or arcs",
                        "gel=off", "needs the gel")
                .forEach((change, cause) ->
                        cli.run("fit", "fit.yaml", "-o", "out", "--set", change).expectRefusal(cause));
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
