package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.SyntheticFit.LINE;
import static org.micropotts.app.cli.SyntheticFit.RIGIDITY;
import static org.micropotts.app.cli.SyntheticFit.SIGMA;
import static org.micropotts.app.cli.SyntheticFit.TRUTH;
import static org.micropotts.app.cli.SyntheticFit.find;
import static org.micropotts.app.cli.SyntheticFit.number;
import static org.micropotts.app.cli.SyntheticFit.prepare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits on the lattice to cells whose parameters are known. */
@Tag("validation")
class FitAccuracyTest {
    @TempDir
    Path folder;

    private static void assertRecovered(String json) {
        System.out.println(find(json, "parameters") + ", runs " + find(json, "runs") + ", L2 " + find(json, "l2"));
        TRUTH.forEach((path, truth) -> assertEquals(
                1, number(json, "parameters", path, "value") / truth, path.equals(RIGIDITY) ? 0.25 : 0.1, path));
        assertTrue(number(json, "runs") <= 60);
    }

    @Test
    void recoversTheParametersAndThePose() throws IOException {
        Cli cli = prepare(folder, 0.4, 1);
        cli.run("fit", "fit.yaml", "-o", "out").expect(0);
        String json = cli.read("out/fit.json");
        assertRecovered(json);
        assertFalse(json.contains("nearly make up") || json.contains("systematic"), json);
        assertEquals("nN/um", find(json, "parameters", SIGMA, "unit"));
        assertEquals(0.0025, number(json, "l2"), 0.001);
        String pose = find(json, "targets", 1, "notes", 0).toString();
        assertTrue(pose.matches(".*\\((59\\.9|60\\.0)\\d, (24\\.9|25\\.0)\\d\\).* (89|90)\\.\\d°.*"), pose);
    }

    @Test
    void recoversTheParametersOnTheUsualLattice() throws IOException {
        Cli cli = prepare(folder, 0.15, 1);
        cli.run("fit", "fit.yaml", "-o", "out").expect(0);
        assertRecovered(cli.read("out/fit.json"));
    }

    /** If the intervals hold 95 %, more than four misses of a parameter in 24 trials have a chance of 0.6 %. */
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
                        """.formatted(SyntheticFit.BOUNDS));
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

    /** From both starts the search probes tensions at which the arc gives way. */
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
}
