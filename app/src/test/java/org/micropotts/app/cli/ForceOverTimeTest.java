package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceOverTimeTest {
    /** σ steps from 0.7 nN/µm to another value at 600 s. */
    private static final String STEP = """
            pattern: {type: disc, diameter: 30 um}
            cell: {cover: true}
            energy:
              tension: {type: formula, energy: "if(time < 600, 0.7, after) * area", constants: {after: 1.4}}
              line: {tension: 10 nN}
              adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
            run: {seed: 1, sweeps: 500, average: 100, sweep-duration: 2 s}
            outputs: [series]
            """;

    @TempDir
    Path folder;

    private List<Map<String, String>> series(String scenario, String... changes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("run", "-", "-o", "out", "--overwrite"));
        for (String change : changes) {
            arguments.addAll(List.of("--set", change));
        }
        Cli cli = Cli.in(folder);
        cli.pipe(scenario, arguments.toArray(String[]::new)).expect(0);
        return Studies.table(cli.read("out/series.csv"));
    }

    @ParameterizedTest
    @CsvSource({"potts, 1.4, 1", "potts, 0.2, 1", "potts, 1.4, 3", "contour, 1.4, 1", "contour, 0.2, 1"})
    void theForceOnADiscFollowsAStepInTension(String solver, double after, int replicates) throws IOException {
        List<Map<String, String>> rows = series(
                STEP + (replicates > 1 ? "replicates: " + replicates : ""),
                "solver=" + solver,
                "energy.tension.constants.after=" + after);
        assertEquals(301, rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Map<String, String> values = rows.get(row);
            assertEquals(4 * row, Double.parseDouble(values.get("time_s")), "evenly spaced");
            double tension = 4 * row < 600 ? 0.7 : after;
            double perimeter = Double.parseDouble(values.get("perimeter_um"));
            double force = tension * perimeter + 2 * Math.PI * 10;
            assertEquals(force, Double.parseDouble(values.get("traction_total_nN")), 0.03 * force, "at row " + row);
        }
    }

    /** The hull of a square has four long edges, whose pressure must not be lumped at the corners. */
    @Test
    void theFirstRowOfACoveringCellHasTheForceOfItsEdgesAndCorners() throws IOException {
        Map<String, String> first = series(STEP, "solver=contour", "pattern={type: square, width: 30}")
                .get(0);
        double force = 0.7 * 4 * 30 + 4 * Math.sqrt(2) * 10;
        assertEquals(force, Double.parseDouble(first.get("traction_total_nN")), 0.05 * force);
    }

    /** The summary's forces are on the full lattice, and its gel is solved by a plugin. */
    @ParameterizedTest
    @CsvSource({"crossbow, 100", "crossbow, 3", "h, 20"})
    void theLastRowAgreesWithTheSummary(String pattern, double thickness) throws IOException {
        List<Map<String, String>> rows = series(
                Files.readString(Path.of(Cli.config("crossbow.yaml"))),
                "solver=contour",
                "outputs=[series]",
                "pattern={type: " + pattern + ", rotate: 20}",
                "gel.thickness=" + thickness);
        Map<String, String> last = rows.get(rows.size() - 1);
        JSONObject traction =
                new JSONObject(Files.readString(folder.resolve("out/summary.json"))).getJSONObject("traction");
        double moment = traction.getJSONArray("moment_nN_um").getJSONArray(0).getDouble(0);
        assertEquals(1, Double.parseDouble(last.get("traction_total_nN")) / traction.getDouble("total_nN"), 0.01);
        assertEquals(1, Double.parseDouble(last.get("traction_moment_xx_nN_um")) / moment, 0.01);
        assertEquals(
                1, Double.parseDouble(last.get("strain_energy_fJ")) / traction.getDouble("strain_energy_fJ"), 0.05);
    }

    @Test
    void theReportHasALinearTimeAxisAndAMovieOfTheTraction() throws IOException {
        series(
                STEP + "measures: {half: area / 2}",
                "solver=contour",
                "outputs=[series, report, movie]",
                "outputs.movie.width=100",
                "run.sweeps=310",
                "run.average=0");
        String report = Files.readString(folder.resolve("out/report.html"));
        String force = report.substring(report.indexOf("Total force (nN) against Time (s)"))
                .split("</figure>", 2)[0];
        assertTrue(
                force.contains(">200<") && force.contains(">400<") && force.contains(">600<"), "ticks at even steps");
        assertTrue(report.contains("half against Time (s)") && report.contains("The traction of each moment"));
        try (ImageInputStream gif = ImageIO.createImageInputStream(
                folder.resolve("out/traction.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(gif).next();
            reader.setInput(gif);
            assertEquals(310 / 5 + 1, reader.getNumImages(true));
        }
    }

    @ParameterizedTest
    @CsvSource({"potts, true", "contour, false"})
    void thermalMotionThatAddsToTheStrainEnergyIsWarnedOf(String solver, boolean warned) throws IOException {
        series(
                STEP + "gel: {young: 50}",
                "solver=" + solver,
                "lattice.spacing=0.3",
                "energy.tension.constants.after=0.05",
                "run.average=4000");
        assertEquals(
                warned, Files.readString(folder.resolve("out/summary.json")).contains("strain energy of the series"));
    }

    @Test
    void aCellThatDetachesEndsWithoutForce() throws IOException {
        List<Map<String, String>> rows =
                series(STEP + "gel: {young: 5}", "solver=contour", "energy.tension.constants.after=40");
        Map<String, String> last = rows.get(rows.size() - 1);
        assertEquals(
                List.of("0", "0", ""),
                List.of(last.get("traction_total_nN"), last.get("strain_energy_fJ"), last.get("aspect_ratio")));
    }
}
