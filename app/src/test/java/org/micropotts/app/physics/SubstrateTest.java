package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.recording.Recording;

/** Substrates whose ligand or stiffness varies. */
class SubstrateTest {
    private static final String ENERGY = """
    lattice: {spacing: 0.25}
    energy:
      area: {tension: 0.7}
      line: {tension: 5}
      adhesion-saturation: {energy: 3000, reference-area: 150}
    """;

    /** A round cell beyond a disc of full ligand, on the weight w: its area solves w·E0·Aref/(Aref + Aad)² = σ + λs/r. */
    @ParameterizedTest
    @CsvSource({"contour, 0.005", "potts, 0.03"})
    void twoLigandsShareTheSaturation(String solver, double tolerance) {
        double inner = Math.PI * 25;
        double area = new BrentSolver()
                .solve(
                        100,
                        a -> 0.4 * 3000 * 150 / Math.pow(150 + inner + 0.4 * (a - inner), 2)
                                - 0.7
                                - 5 * Math.sqrt(Math.PI / a),
                        100,
                        2000);
        CellResult cell = Lab.run(
                "solver: " + solver + "\ncell: {diameter: 20, position: [0, 0]}\n"
                        + "pattern: {type: shapes, add: [{circle: {radius: 20}, ligand: 0.4}, {circle: {radius: 5}}]}\n"
                        + ENERGY,
                1);
        assertEquals("steady", cell.status());
        assertEquals(area, cell.area().mean(), tolerance * area);
        assertEquals(
                inner + 0.4 * (cell.area().mean() - inner), cell.adhesiveArea().mean(), 0.005 * area);
    }

    /** The left half is white and the right half an eighth of that, which is too little for this cell to spread on. */
    @ParameterizedTest
    @ValueSource(strings = {"contour", "potts"})
    void aGreyScaleHoldsTheCellWhereItIsBright(String solver, @TempDir Path folder) throws IOException {
        BufferedImage image = new BufferedImage(60, 40, BufferedImage.TYPE_BYTE_GRAY);
        for (int pixel = 0; pixel < 40 * 20; pixel++) {
            image.getRaster().setSample(10 + pixel % 40, 10 + pixel / 40, 0, pixel % 40 < 20 ? 255 : 34);
        }
        ImageIO.write(image, "png", folder.resolve("grey.png").toFile());
        Path file = Files.writeString(
                folder.resolve("grey.yaml"),
                "solver: " + solver + "\ncell: {position: [-7, 0]}\n"
                        + "pattern: {type: image, file: grey.png, pixel-size: 0.75, grey-scale: true}\n" + ENERGY);
        CellResult cell = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS)
                .check(ScenarioDocument.read(file))
                .solver()
                .start(1, new Recording(0, false))
                .finish();
        assertEquals("steady", cell.status());
        assertEquals(15, cell.patternContours().get(0).bounds().maxX(), 0.05);
        assertEquals(-15, cell.contours().get(0).bounds().minX(), 0.3);
        // Without weights the cell would cover all; the step holds it.
        assertTrue(
                cell.contours().get(0).bounds().maxX() < 2,
                cell.contours().get(0).bounds().toString());
        assertEquals(225 / (225 + 225 * 34 / 255.0), cell.coverage().mean(), 0.04);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 20})
    void contractilityFollowsTheGelsStiffness(double young) {
        CellResult cell = Lab.run(
                "solver: contour\npattern: {type: disc, diameter: 25}\ngel: {young: " + 1000 * young + " Pa}\n"
                        + Lab.energy(0, 5, 0, 20, 3000)
                        + "  grip: {type: formula, energy: '2 * young / (young + 5) * area'}",
                0);
        double expected = 2 * young / (young + 5) * 25 * Math.PI + 2 * Math.PI * 5;
        assertEquals(expected, cell.traction().orElseThrow().total().mean(), 0.01 * expected);
    }

    @Test
    void constantsMayKeepTheNamesOfNewerVariables() {
        CellResult cell = Lab.run(
                "solver: contour\npattern: disc\n" + Lab.energy(0, 5, 0, 20, 3000)
                        + "  grip: {type: formula, energy: 'radius * angle * curvature * young * area', constants: {radius: 2, angle: 3, curvature: 0.5, young: 0.25}}",
                0);
        assertEquals(0.75, cell.tensions().surface(), 1e-6);
    }
}
