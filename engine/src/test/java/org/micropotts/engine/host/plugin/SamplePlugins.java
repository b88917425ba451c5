package org.micropotts.engine.host.plugin;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.Progress;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.JunctionMeasures;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.measure.CellState;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.host.scenario.Defaults;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.tfm.gel.Fields;

/** One or two small plugins of each kind, for tests of the engine, which cannot see the built-in ones. */
public final class SamplePlugins {
    public static final Plugins ALL = load();

    public static final ScenarioChecker CHECKER = new ScenarioChecker(
            ALL,
            new Defaults(
                    "metropolis",
                    "springs",
                    List.of("summary"),
                    List.of("summary", "series"),
                    List.of("displacement", "not-installed")));

    /** A scenario of five lines, whose run takes a few milliseconds. */
    public static final String CELL = """
            lattice: {spacing: 1 um}
            pattern: {type: disc, diameter: 16 um}
            energy: {area: {tension: 0.7 nN/um}, line: {tension: 10 nN}, adhesion: {excess: 5 nN/um}}
            cell: {diameter: 12 um}
            run: {sweeps: 40, average: 40}
            """;

    private SamplePlugins() {}

    private static Plugins load() {
        try {
            Path folder = Files.createTempDirectory("plugins");
            folder.toFile().deleteOnExit();
            Class<?>[] plugins = Stream.of(SamplePlugins.class.getClasses())
                    .filter(type -> type.isAnnotationPresent(Plugin.class))
                    .toArray(Class<?>[]::new);
            new IndexJar(plugins).write(folder.resolve("sample.jar")).toFile().deleteOnExit();
            return Plugins.load(folder, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a text that messages call {@code s.yaml}. */
    public static ScenarioDocument document(String yaml) {
        return ScenarioDocument.parse("s.yaml", yaml, Map.of());
    }

    /** Asserts a refusal of bad input whose message has all the parts, and returns that message. */
    public static String assertRefused(Executable work, String... parts) {
        String message = assertThrows(InputException.class, work).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), "expected '" + part + "' in: " + message);
        }
        return message;
    }

    @Plugin(name = "area", description = "σ·A")
    public record Area(
            @Param(unit = "nN/um", min = 0, description = "σ")
            double tension) implements WholeCellTerm {
        @Override
        public double energy(CellMeasures cell) {
            return tension * cell.area();
        }
    }

    @Plugin(name = "line", description = "λ·l")
    public record Line(
            @Param(unit = "nN", min = 0, description = "λ") double tension) implements WholeCellTerm {
        @Override
        public double energy(CellMeasures cell) {
            return tension * cell.perimeter();
        }
    }

    @Plugin(name = "adhesion", description = "An adhesion that derives its density from the surface tension.")
    public record Adhesion(
            @Param(unit = "nN/um", description = "Of the density over σ")
            double excess) implements TermFactory {
        @Override
        public EnergyTerm create(TermContext context) {
            if (excess <= 0) {
                throw new ParameterException("excess", "too small to spread");
            }
            double density = context.tensionsOfRoundCell(100).surface() + excess;
            context.derived("density", density, "nN/um");
            return (WholeCellTerm) cell -> -density * Math.min(cell.adhesiveArea(), 1000);
        }
    }

    @Plugin(name = "contact", description = "−J·l")
    public record Contact(
            @Param(unit = "nN", description = "J") double adhesion) implements ContactTerm {
        @Override
        public double energy(JunctionMeasures junction) {
            return -adhesion * junction.length();
        }
    }

    @Plugin(name = "broken", description = "A term whose code fails.")
    public record Broken() implements TermFactory {
        @Override
        public EnergyTerm create(TermContext context) {
            throw new IllegalStateException("oops");
        }
    }

    @Plugin(name = "metropolis", description = "min(1, exp(−ΔH/kT))")
    public record Metropolis(
            @Param(defaultValue = "0.2", above = 0, description = "kT/(λ·a)")
            double temperature) implements UpdateRule {
        @Override
        public Quantity temperature(long sweep) {
            return Quantity.plain(temperature);
        }

        @Override
        public double acceptance(double change) {
            return Math.min(1, Math.exp(-change));
        }
    }

    /** A region of a test of position. */
    public record Shape(Optional<Bounds> bounds, Predicate<Point> holds) implements Region {
        public Shape(Bounds bounds, Predicate<Point> holds) {
            this(Optional.of(bounds), holds);
        }

        @Override
        public boolean contains(double x, double y) {
            return holds.test(new Point(x, y));
        }
    }

    @Plugin(name = "disc", description = "A disc.")
    public record Disc(
            @Param(unit = "um", defaultValue = "20", above = 0, description = "Diameter")
            double diameter) implements Pattern {
        @Override
        public Region region(Notes notes) {
            return new Shape(new Bounds(0, 0, 0, 0).grown(diameter / 2), at -> at.length() <= diameter / 2);
        }
    }

    @Plugin(name = "ring", description = "A disc with a hole.")
    public record Ring(
            @Param(unit = "um", defaultValue = "24", above = 0, description = "Outer diameter")
            double diameter,

            @Param(unit = "um", defaultValue = "4", above = 0, description = "Diameter of the hole")
            double hole)
            implements Pattern {
        @Override
        public Region region(Notes notes) {
            return new Shape(
                    new Bounds(0, 0, 0, 0).grown(diameter / 2),
                    at -> at.length() <= diameter / 2 && at.length() >= hole / 2);
        }
    }

    /** It has the name that masks in CSV files are read with. */
    @Plugin(
            name = "outline",
            description =
                    "Rectangles, each a line of its file: left, top, right and bottom. Several are labelled from 1.")
    public record Rectangles(
            @Param(description = "The file") InputFile file,

            @Param(unit = "um", above = 0, description = "The file's unit") @Nullable
            Double pixelSize,

            @Param(defaultValue = "false", description = "Whether y is negated")
            boolean yUp)
            implements Pattern {
        @Override
        public Region region(Notes notes) {
            if (pixelSize == null) {
                throw new ParameterException("pixel-size", "the file has no unit");
            }
            Map<Integer, Region> parts = new TreeMap<>();
            for (String line : file.text().lines().toList()) {
                double[] edges = Stream.of(line.split(",", -1))
                        .mapToDouble(edge -> pixelSize * Double.parseDouble(edge))
                        .toArray();
                Bounds box = yUp
                        ? new Bounds(edges[0], -edges[3], edges[2], -edges[1])
                        : new Bounds(edges[0], edges[1], edges[2], edges[3]);
                parts.put(
                        parts.size() + 1,
                        new Shape(
                                box,
                                at -> box.union(new Bounds(at.x(), at.y(), at.x(), at.y()))
                                        .equals(box)));
            }
            return new Region() {
                @Override
                public boolean contains(double x, double y) {
                    return parts.values().stream().anyMatch(part -> part.contains(x, y));
                }

                @Override
                public Optional<Bounds> bounds() {
                    return parts.values().stream()
                            .flatMap(part -> part.bounds().stream())
                            .reduce(Bounds::union);
                }

                @Override
                public Map<Integer, Region> labels() {
                    return parts.size() > 1 ? parts : Map.of();
                }
            };
        }
    }

    @Plugin(name = "springs", description = "A gel in which each point moves with its own load alone, by t·h/G.")
    public record Springs(
            @Param(unit = "kPa", above = 0, description = "Young's modulus")
            double young,

            @Param(defaultValue = "0.5", description = "Poisson's ratio")
            double poisson,

            @Param(unit = "um", defaultValue = "1", description = "Thickness")
            double thickness)
            implements Gel {
        @Override
        public ElasticLayer layer() {
            return new ElasticLayer(young, poisson, thickness);
        }

        @Override
        public VectorField displace(VectorField traction, Progress progress) {
            return Fields.of(traction.grid(), at -> traction.at(at).times(thickness / layer().shearModulus()));
        }
    }

    /** It has the name that the short form of a measure stands for. */
    @Plugin(name = "formula", description = "The area, times a number.")
    public record ScaledArea(
            @Param(description = "The number") double value) implements Measure {
        @Override
        public double of(CellState cell) {
            return value * cell.area();
        }
    }

    /** The tests read what the outputs request, not their files. */
    public interface Unwritten extends Output {
        @Override
        default void write(RunResult run, ResultFiles files) {}
    }

    @Plugin(name = "summary", description = "It requests nothing.")
    public record Summary() implements Unwritten {}

    @Plugin(name = "series", description = "It requests rows.")
    public record Rows(
            @Param(defaultValue = "20", description = "Sweeps between rows")
            int every) implements Unwritten {
        @Override
        public void request(Needs needs) {
            needs.seriesEvery(every);
        }
    }

    @Plugin(name = "movie", description = "It requests frames.")
    public record Movie() implements Unwritten {
        @Override
        public void request(Needs needs) {
            needs.frames();
        }
    }

    @Plugin(name = "displacement", description = "It requests the gel and a reconstruction.")
    public record Displacement(
            @Param(defaultValue = "0", description = "Of the microscope")
            double noise) implements Unwritten {
        @Override
        public void request(Needs needs) {
            needs.gel();
            needs.reconstruction(Quantity.plain(0.1), 0, noise);
        }
    }
}
