package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits of scenarios with several cells. */
class DoubletFitTest {
    private static final String DOUBLET = """
            lattice: {spacing: 0.4}
            pattern: {type: h, width: 24, line-width: 4}
            cells:
              - {position: [-6, 0], diameter: 16}
              - {position: [6, 0], diameter: 16, energy: {line: {tension: 10}}}
            energy:
              area: {tension: 0.7}
              line: {tension: 10}
              adhesion-saturation: {energy: 9000, reference-area: 300}
              contact: {adhesion: 14}
            gel: {young: 5 kPa}
            run: {sweeps: 600, average: 600}
            """;

    @TempDir
    Path folder;

    @Test
    @Tag("validation")
    void aFieldGivesBackTheLineTensionOfOneCell() throws IOException {
        String path = "cells.1.energy.line.tension";
        Cli cli = Cli.in(folder).write("truth.yaml", DOUBLET + "outputs: [displacement]");
        cli.run("run", "truth.yaml", "-o", "truth", "--seed", "7").expect(0);
        cli.write("fit.yaml", DOUBLET + """
                fit:
                  replicates: 3
                  parameters: {%s: [5, 30]}
                  targets: [{displacement: truth/displacement.csv, centre: [0, 0], rotation: 0}]
                """.formatted(path))
                .run("fit", "fit.yaml", "-o", "fit", "--threads", "1", "--set", path + "=14")
                .expect(0);
        JsonObject fit = JsonParser.parseString(cli.read("fit/fit.json")).getAsJsonObject();
        assertEquals(
                10,
                fit.getAsJsonObject("parameters")
                        .getAsJsonObject(path)
                        .get("value")
                        .getAsDouble(),
                1);
    }

    @Test
    void arcsAndAnActiveTermOfOneCellAreRefused() throws IOException {
        Cli cli = Cli.in(folder)
                .write("arcs.csv", "span_um,radius_um\n10,12\n")
                .write(
                        "fit.yaml",
                        DOUBLET + "fit: {parameters: {energy.line.tension: [1, 20]}, targets: [{arcs: arcs.csv}]}");
        cli.run("check", "fit.yaml").expectRefusal("theory for one cell");
        cli.run("check", "fit.yaml", "--set", "cells.1.energy.polarity.force=5").expectRefusal("active term");
    }
}
