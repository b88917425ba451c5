package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.field.FieldOptions;
import org.micropotts.engine.field.FieldReader;
import org.micropotts.engine.field.MeasuredField;
import org.micropotts.engine.gel.Fields;
import org.micropotts.engine.gel.Fttc;
import org.micropotts.engine.gel.Loads;
import org.micropotts.engine.plugin.Plugins;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.units.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reconstruct", description = "Find the traction from a measured displacement field.")
final class ReconstructCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "DISPLACEMENT",
            description =
                    "A table x_um,y_um,ux_um,uy_um, a file of ImageJ PIV, OpenPIV or PIVlab, a MAT file, or the matrix of u.")
    Path file = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "V_FILE", description = "The matrix of v.")
    @Nullable
    Path vFile;

    @Mixin
    LayerOptions layerOptions = new LayerOptions();

    @Option(names = "--pixel-size", paramLabel = "LENGTH", description = "For a file in pixels, such as 0.2um.")
    @Nullable
    String pixelSize;

    @Option(
            names = "--grid-spacing",
            paramLabel = "LENGTH",
            description = "Of matrices, or of the grid for scattered points.")
    @Nullable
    String gridSpacing;

    @Option(names = "--y-up", description = "In the file, y and v point up.")
    boolean yUp;

    @Option(names = "--y-down", description = "In the file, y and v point down, whatever the order of its rows.")
    boolean yDown;

    @Option(
            names = "--frame-interval",
            paramLabel = "TIME",
            description = "For a file of velocities: the time between the two images.")
    @Nullable
    String frameInterval;

    @Option(names = "--frame", paramLabel = "N", description = "Which field of a MAT file, counted from 0.")
    @Nullable
    Integer frame;

    @Option(
            names = "--regularization",
            paramLabel = "VALUE|gcv",
            description = "Lambda squared in um^2/Pa^2, such as 3e-8; by default gcv, which cross-validates.")
    String regularization = "gcv";

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    ReconstructCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        ElasticLayer layer = layerOptions.layer(console);
        OptionalDouble given = givenRegularization();
        MeasuredField measured = FieldReader.displacement(
                OwnFields.read(file, console), vFile == null ? null : OwnFields.read(vFile, console), fieldOptions());
        Fttc fttc = new Fttc(measured.field(), layer);
        Reconstruction found = given.isPresent() ? fttc.with(given.getAsDouble()) : fttc.byCrossValidation();
        List<String> notes = new ArrayList<>(measured.notes());
        notes.add(String.format(
                Locale.ROOT,
                "A uniform drift of (%.3f, %.3f) µm was removed%s",
                Units.toDecimals(fttc.drift().x(), 3),
                Units.toDecimals(fttc.drift().y(), 3),
                fttc.balanced() ? ", so that the forces balance." : ". The field shows a net force, which was kept."));
        notes.add(
                "The total force sums the noise over the whole field too; the moment and the strain energy suffer far less.");
        if (Loads.contractileMoment(found.field()) > 0) {
            notes.add("Caution: the traction pushes outwards on the whole; the two images may have been swapped.");
        }
        notes.forEach(console::inform);
        Map<String, String> parameters = LayerOptions.parameters(layer);
        parameters.putIfAbsent("thickness", "half-space");
        parameters.put(
                "regularization",
                Units.rounded(found.regularization(), "um^2/Pa^2") + (given.isPresent() ? "" : " (gcv)"));
        String title = OwnFields.titleOf(file);
        VectorField moved =
                Fields.of(measured.field().grid(), at -> measured.field().at(at).minus(fttc.drift()));
        double energy = Loads.strainEnergy(found.field(), moved);
        Plugins plugins = pluginOptions.load(console);
        try (ResultFolder folder = folderOptions.open(console, title)) {
            new OwnFields(
                            title,
                            parameters,
                            notes,
                            Optional.empty(),
                            Optional.of(moved),
                            Optional.of(found),
                            OptionalDouble.of(energy))
                    .write("reconstruction", plugins, folder);
            Columns table = new Columns();
            table.add("total force", Units.rounded(found.totalForce(), "nN"));
            table.add("peak traction", Units.rounded(1000 * Fields.peak(found.field()), "Pa"));
            table.add("contractile moment, xx + yy", Units.rounded(Loads.contractileMoment(found.field()), "nN um"));
            table.add("strain energy", Units.rounded(energy, "fJ"));
            table.add("regularization", String.valueOf(parameters.get("regularization")));
            table.print(console.out());
            FolderOptions.announce(folder, console);
        }
        return 0;
    }

    private OptionalDouble givenRegularization() {
        if (regularization.strip().equalsIgnoreCase("gcv")) {
            return OptionalDouble.empty();
        }
        double value = LayerOptions.number("--regularization (a number or gcv)", regularization, "um^2/Pa^2");
        if (value < 0) {
            throw new InputException("--regularization: expected gcv or a number from 0, found " + regularization);
        }
        return OptionalDouble.of(value);
    }

    private FieldOptions fieldOptions() {
        if (yUp && yDown) {
            throw new InputException("give one of --y-up and --y-down");
        }
        return new FieldOptions(
                pixelSize == null ? null : LayerOptions.positive("--pixel-size", pixelSize, "um"),
                gridSpacing == null ? null : LayerOptions.positive("--grid-spacing", gridSpacing, "um"),
                (yUp || yDown) ? yUp : null,
                frameInterval == null ? null : LayerOptions.positive("--frame-interval", frameInterval, "s"),
                frame,
                FieldOptions.Spelling.FLAG);
    }
}
