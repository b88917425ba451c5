package org.micropotts.engine.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.host.plugin.IndexJar;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.plugin.SamplePlugins;
import org.micropotts.engine.host.scenario.Defaults;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.store.ResultFolder;

/**
 * Variations of one scenario whose run takes milliseconds. Unlike that of {@link SamplePlugins}, its adhesion is independent of the
 * tensions, its temperature may have a unit, and it has no outputs.
 */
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

    private static Plugins load() {
        IndexJar jar = new IndexJar(
                Adhesion.class,
                Metropolis.class,
                SamplePlugins.Area.class,
                SamplePlugins.Line.class,
                SamplePlugins.Disc.class,
                SamplePlugins.Rectangles.class,
                SamplePlugins.Springs.class);
        try {
            Path folder = Path.of("target", "small-plugins");
            jar.write(folder.resolve("small.jar"));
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
}
