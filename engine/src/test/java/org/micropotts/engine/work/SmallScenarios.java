package org.micropotts.engine.work;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.function.Executable;
import org.micropotts.api.InputException;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Progress;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.Defaults;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.tfm.gel.Fields;

/** Checks scenarios against a few small plugins, for tests that cannot see the built-in ones. A run of {@link #CELL} takes milliseconds. */
public final class SmallScenarios {
    public static final String SIGMA = "energy.area.tension";
    public static final String LINE = "energy.line.tension";

    public static final String CELL = """
            lattice: {spacing: 1}
            pattern: {type: disc, diameter: 12}
            cell: {diameter: 8}
            energy: {area: {tension: 0.5}, line: {tension: 4}, adhesion: {density: 5}}
            run: {seed: 3, sweeps: 30, average: 30}
            """;

    public static final ScenarioChecker CHECKER =
            new ScenarioChecker(load(), new Defaults("metropolis", "springs", List.of(), List.of(), List.of()));

    private SmallScenarios() {}

    @Plugin(name = "area", description = "σ·A")
    public record Area(
            @Param(unit = "nN/um", min = 0, description = "σ")
            double tension) implements WholeCellTerm {
        @Override
        public double energy(CellMeasures cell) {
            return tension * cell.area();
        }
    }

    @Plugin(name = "line", description = "λs·l")
    public record Line(
            @Param(unit = "nN", min = 0, description = "λs") double tension) implements WholeCellTerm {
        @Override
        public double energy(CellMeasures cell) {
            return tension * cell.perimeter();
        }
    }

    @Plugin(name = "adhesion", description = "Saturating adhesion")
    public record Adhesion(
            @Param(unit = "nN/um", description = "W") double density,

            @Param(unit = "um^2", defaultValue = "1000", description = "Area of half saturation")
            double area)
            implements WholeCellTerm {
        @Override
        public double energy(CellMeasures cell) {
            return -density * area * cell.adhesiveArea() / (area + cell.adhesiveArea());
        }
    }

    @Plugin(name = "disc", description = "A disc")
    public record Disc(
            @Param(unit = "um", above = 0, description = "Diameter")
            double diameter) implements Pattern {
        @Override
        public Region region(Notes notes) {
            double r = diameter / 2;
            return TestModel.pattern(new Bounds(-r, -r, r, r), (x, y) -> x * x + y * y < r * r)
                    .region(notes);
        }
    }

    @Plugin(name = "metropolis", description = "The usual rule")
    public record Metropolis(
            @Param(unit = "nN*um", defaultValue = "0.2", description = "kT")
            Quantity temperature) implements UpdateRule {
        @Override
        public Quantity temperature(long sweep) {
            return temperature;
        }

        @Override
        public double acceptance(double change) {
            return TestModel.metropolis(change);
        }
    }

    @Plugin(name = "springs", description = "Each point moves by its traction over the stiffness")
    public record Springs(
            @Param(unit = "kPa", above = 0, description = "Stiffness")
            double young) implements Gel {
        @Override
        public ElasticLayer layer() {
            return new ElasticLayer(young, 0.5, 100);
        }

        @Override
        public VectorField displace(VectorField traction, Progress progress) {
            return Fields.of(traction.grid(), position -> traction.at(position).times(1 / young));
        }
    }

    /** The jar only lists the plugins; their classes are found on the tests' class path. */
    private static Plugins load() {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Plugin-Id", "small", "Plugin-Version", "1", "Micropotts-Api", "1")
                .forEach(manifest.getMainAttributes()::putValue);
        try {
            Path folder = Files.createDirectories(Path.of("target", "small-plugins"));
            try (JarOutputStream jar =
                    new JarOutputStream(Files.newOutputStream(folder.resolve("small.jar")), manifest)) {
                jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
                for (Class<?> plugin : SmallScenarios.class.getClasses()) {
                    jar.write((plugin.getName() + "\n").getBytes(StandardCharsets.UTF_8));
                }
            }
            return Plugins.load(folder, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@link #CELL} with changes, each written as {@code PATH=YAML}. */
    public static ScenarioDocument document(String... changes) {
        return document(Map.of(), changes);
    }

    /** The same, with the text of each file that it names. */
    public static ScenarioDocument document(Map<String, String> files, String... changes) {
        Map<String, byte[]> contents = new HashMap<>();
        files.forEach((name, text) -> contents.put(name, text.getBytes(StandardCharsets.UTF_8)));
        ScenarioDocument document = ScenarioDocument.parse("cell.yaml", CELL, contents);
        for (String change : changes) {
            String[] parts = change.split("=", 2);
            document = document.with(parts[0], parts[1], document.root().location());
        }
        return document;
    }

    public static Scenario scenario(String... changes) {
        return CHECKER.check(document(changes));
    }

    /** A folder that is new, or holds earlier work. */
    public static ResultFolder open(Path folder) {
        return ResultFolder.open(folder, ResultFolder.Mode.RESUME, warning -> {});
    }

    /** Asserts that some input is refused with a message that holds a text. */
    public static void assertRefused(String text, Executable work) {
        String message = String.valueOf(assertThrows(InputException.class, work).getMessage());
        assertTrue(message.contains(text), message);
    }
}
