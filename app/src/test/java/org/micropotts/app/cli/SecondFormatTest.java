package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checkpoints in format 2 still go on to their ends: one for each kind of state that it added. With {@code -DstoreFormats} they
 * are first written.
 */
class SecondFormatTest {
    private static final Path STORED = Cli.PROJECT.resolve("app/src/test/formats/2");

    private static final String CELL = """
    pattern: {type: shapes, add: [{rectangle: {width: 24, height: 6}}, {rectangle: {width: 6, height: 20}, ligand: 0.8}]}
    lattice: {spacing: 0.4}
    run: {sweeps: 400, average: 1200, seed: 1}
    measures: {roundness: "4 * pi * area / perimeter^2"}
    outputs: {summary: {}, series: {every: 400}}
    energy:
      area: {tension: 0.7}
      line: {tension: 5}
      elastic-arc: {rigidity: 60}
      adhesion-saturation: {density: 20, spread-area: 600}
    """;

    private static final Map<String, String> SCENARIOS = Map.of(
            "lattice", CELL + "  directed-stress: {tension: 0.3}\n",
            "contour", CELL + "  drug: {type: formula, energy: '0.0001 * sweep * area'}\nsolver: contour\n",
            "crawling",
                    CELL.replaceFirst("pattern: .*", "pattern: {type: stripe, width: 8}")
                            + "  polarity: {force: 10, persistence: 500}\n",
            "colony", CELL + "  contact: {adhesion: 8, saturation: 20}\ncells: {diameter: 8, divide: {sweep: 100}}\n",
            "study", CELL + "replicates: 3\n");

    @BeforeAll
    static void storeIfAsked() throws Exception {
        if (System.getProperty("storeFormats") != null) {
            // This fails if the folder exists, so that released files are never replaced.
            Files.createDirectory(STORED);
            for (Map.Entry<String, String> scenario : SCENARIOS.entrySet()) {
                Path file = Files.writeString(STORED.resolve(scenario.getKey() + ".yaml"), scenario.getValue());
                Studies.interrupt(
                        file,
                        STORED.resolve(scenario.getKey()),
                        scenario.getKey().equals("study") ? 5 : 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lattice, summary.json",
        "contour, summary.json",
        "crawling, track.csv",
        "colony, summary.json",
        "study, runs.csv"
    })
    void aCheckpointGoesOnToItsEnd(String name, String file, @TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path stored : files.skip(1).toList()) {
                Files.copy(stored, folder.resolve(STORED.relativize(stored).toString()));
            }
        }
        assertTrue(Files.isDirectory(folder.resolve(name + "/checkpoints")));
        Cli cli = Cli.in(folder);
        cli.run("run", name + ".yaml", "-o", name, "--resume").expect(0);
        assertTrue(Files.exists(folder.resolve(name).resolve(file)));
        List<Map<String, String>> series = Studies.table(cli.read(name + "/series.csv"));
        assertArrayEquals(new double[] {0, 400, 800, 1200, 1600}, Studies.numbers(series, "sweep"));
        double[] areas = Studies.numbers(series, "area_um2");
        double[] perimeters = Studies.numbers(series, "perimeter_um");
        assertArrayEquals(
                IntStream.range(0, areas.length)
                        .mapToDouble(row -> 4 * Math.PI * areas[row] / Math.pow(perimeters[row], 2))
                        .toArray(),
                Studies.numbers(series, "roundness"),
                0.01);
    }
}
