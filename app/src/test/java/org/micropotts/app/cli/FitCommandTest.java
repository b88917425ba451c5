package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.SyntheticFit.BOUNDS;
import static org.micropotts.app.cli.SyntheticFit.ENERGY;
import static org.micropotts.app.cli.SyntheticFit.LINE;
import static org.micropotts.app.cli.SyntheticFit.RIGIDITY;
import static org.micropotts.app.cli.SyntheticFit.SIGMA;
import static org.micropotts.app.cli.SyntheticFit.TRUTH;
import static org.micropotts.app.cli.SyntheticFit.covers;
import static org.micropotts.app.cli.SyntheticFit.find;
import static org.micropotts.app.cli.SyntheticFit.measured;
import static org.micropotts.app.cli.SyntheticFit.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.geometry.Grid;

/** The command {@code fit} with the real plugins. The engine's tests cover each of its parts. */
class FitCommandTest {
    private static final String DISC =
            ENERGY + "lattice: {spacing: 0.5}\npattern: {type: disc, diameter: 16}\ngel: {young: 5 kPa}\n";

    @TempDir
    Path folder;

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
        assertTrue(cli.run("fit", "fit.yaml", "-o", "out", "--set", LINE + "=8", "--set", RIGIDITY + "=300", "--resume")
                .expect(0)
                .out()
                .contains("complete already"));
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
    void aDiscAloneCannotTellSurfaceFromLineTension() throws IOException {
        Cli cli = twoDiscs();
        cli.run("fit", "cell.yaml", "-o", "out", "--set", "fit={" + BOUNDS + ", targets: [{displacement: 0.9.csv}]}")
                .expect(0);
        String json = cli.read("out/fit.json");
        assertNull(find(json, "parameters", LINE, "value"), json);
        assertNull(find(json, "parameters", SIGMA, "value"), json);
    }

    @Test
    void averagesCellsSaysThatADiscHasNoArcsAndPredictsAnotherPattern() throws IOException {
        Cli cli = twoDiscs();
        cli.run(
                        "fit",
                        "cell.yaml",
                        "-o",
                        "out",
                        "--set",
                        "fit.targets.0.displacement=[0.7.csv, 0.9.csv, 0.7.csv, 0.9.csv]",
                        "--set",
                        "outputs=[report]")
                .expect(0)
                .expectInErr(RIGIDITY + " is not determined");
        String json = cli.read("out/fit.json");
        assertEquals(0.8, number(json, "parameters", SIGMA, "value"), 0.02);
        assertTrue(covers(json, "parameters", SIGMA, 0.7) && covers(json, "parameters", SIGMA, 0.9), json);
        assertEquals("nN/um", find(json, "parameters", SIGMA, "unit"));
        assertTrue(cli.read("out/report.html").contains("Residual"));
        cli.write("next.yaml", "extends: out/fitted.yaml\npattern: {type: y, width: 30}\n")
                .run("check", "next.yaml")
                .expect(0);
    }

    @Test
    void aFitIsCheckedBeforeItsFolderIsMade() throws IOException {
        Cli cli = Cli.in(folder)
                .write("u.csv", FieldCsv.of(FieldCsv.DISPLACEMENT, new Grid(0, 0, 1, 9, 9), at -> at.times(-0.01)))
                .write("fit.yaml", DISC + "fit: {" + BOUNDS + ", targets: [{displacement: u.csv}]}");

        cli.run("check", "fit.yaml").expect(0).expectInErr("9 × 9 points");
        cli.run("fit", "fit.yaml", "-o", "out", "--set", "gel=off").expectRefusal("needs the gel");
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
