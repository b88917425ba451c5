package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.output.FieldSums;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.traction.TractionIntegrals;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.tfm.field.FieldOptions;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.work.field.ComputedFields;
import org.micropotts.engine.work.field.ReconstructionJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reconstruct", description = "Find the traction from a measured displacement field.")
final class ReconstructCommand implements Subcommand {
    private static final int CELLS_SHOWN = 10;

    @Parameters(
            index = "0",
            paramLabel = "DISPLACEMENT",
            description =
                    "A table x_um,y_um,ux_um,uy_um, a file of ImageJ PIV, OpenPIV, PIVlab, DaVis or Insight, a MAT or .npz file, or the matrix of u.")
    Path file = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "V_FILE", description = "The matrix of v.")
    @Nullable
    Path vFile;

    @Mixin
    LayerOptions layerOptions = new LayerOptions();

    @Option(names = "--pixel-size", paramLabel = "LENGTH", description = "For a file or mask in pixels, such as 0.2um.")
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

    @Option(names = "--flip-v", description = "In the file, v points against y, as in OpenPIV 0.21.7 to 0.23.3.")
    boolean flipV;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "Names for a table's columns, such as x,y,z,u,v or id,x_um,y_um,ux_nm,uy_nm.")
    @Nullable
    List<String> columns;

    @Option(
            names = "--frame-interval",
            paramLabel = "TIME",
            description = "For a file of velocities: the time between the two images.")
    @Nullable
    String frameInterval;

    @Option(names = "--frame", paramLabel = "N", description = "One field of a stack, counted from 0; by default all.")
    @Nullable
    Integer frame;

    @Option(
            names = "--regularization",
            paramLabel = "VALUE|gcv",
            description = "Lambda squared in um^2/Pa^2, such as 3e-8; by default gcv, which cross-validates.")
    String regularization = "gcv";

    @Mixin
    AreaOptions areaOptions = new AreaOptions();

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    @Override
    public int run(Console console) throws IOException {
        ElasticLayer layer = layerOptions.layer(console);
        OptionalDouble given = givenRegularization();
        Plugins plugins = pluginOptions.load(console);
        ComputedFields result = new ReconstructionJob(
                        console.read(file),
                        vFile == null ? null : console.read(vFile),
                        fieldOptions(),
                        layer,
                        given,
                        areaOptions.area(console, plugins))
                .run(console.progress());
        result.notes().forEach(console::tell);
        try (ResultFolder folder = folderOptions.open(console, result.title())) {
            result.write("reconstruction", Installation.FIELD_OUTPUTS, plugins, folder);
            print(console, result);
            FolderOptions.announce(folder, console);
        }
        return 0;
    }

    private void print(Console console, ComputedFields result) {
        FieldSums whole = result.sums().get(0);
        Columns table = new Columns();
        table.add("total force", Units.rounded(whole.traction().total().mean(), "nN"));
        table.add(
                "peak traction",
                Units.rounded(1000 * Fields.peak(whole.traction().field()), "Pa"));
        table.add("contractile moment, xx + yy", moment(whole));
        table.add("strain energy", Units.rounded(whole.strainEnergy(), "fJ"));
        table.add("regularization", String.valueOf(result.parameters().get("regularization")));
        List<FieldSums> cells = result.sums().stream()
                .skip(1)
                .takeWhile(sums -> sums.label() != 0)
                .toList();
        cells.stream()
                .limit(CELLS_SHOWN)
                .forEach(cell -> table.add(
                        "cell " + cell.label(),
                        Units.rounded(cell.traction().total().mean(), "nN") + ", " + moment(cell) + ", "
                                + Units.rounded(cell.strainEnergy(), "fJ")));
        if (!cells.isEmpty()) {
            table.add("cells", cells.size() + ", each with a row in cells.csv; the first lines sum them all");
        }
        table.print(console.out());
    }

    private static String moment(FieldSums sums) {
        return Units.rounded(TractionIntegrals.trace(sums.traction()), "nN um");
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
                flipV,
                columns,
                FieldOptions.Spelling.FLAG);
    }
}
