package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.micropotts.api.InputFile;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.work.field.ComputedFields;
import org.micropotts.engine.work.field.DisplacementJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "displace", description = "Find the gel's displacement under a traction field.")
final class DisplaceCommand implements Subcommand {

    @Parameters(index = "0", paramLabel = "TRACTION", description = "A table x_um,y_um,tx_Pa,ty_Pa on a regular grid.")
    Path file = Path.of("");

    @Mixin
    LayerOptions layerOptions = new LayerOptions();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The gel plugin: fourier (default), fem or your own.")
    String solver = Installation.DEFAULTS.gel();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A further parameter of the solver, as in --set width=400um.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    @Override
    public int run(Console console) throws IOException {
        ElasticLayer layer = layerOptions.layer(console);
        Plugins plugins = pluginOptions.load(console);
        InputFile input = console.read(file);
        DisplacementJob job = new DisplacementJob(input, layer, plugins.get(PluginKind.GEL, solver), changes);
        try (ResultFolder folder = folderOptions.open(console, ComputedFields.titleOf(input))) {
            ComputedFields result = job.run(console.progress());
            result.notes().forEach(console::tell);
            result.write("displacement", Installation.FIELD_OUTPUTS, plugins, folder);
            Columns table = new Columns();
            table.add(
                    "total force",
                    Units.rounded(result.sums().get(0).traction().total().mean(), "nN"));
            table.add(
                    "peak displacement",
                    Units.rounded(Fields.peak(result.displacement().orElseThrow()), "um"));
            table.add("strain energy", Units.rounded(result.strainEnergy().orElseThrow(), "fJ"));
            table.print(console.out());
            FolderOptions.announce(folder, console);
        }
        return 0;
    }
}
