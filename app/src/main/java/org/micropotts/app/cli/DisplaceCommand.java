package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.field.FieldReader;
import org.micropotts.engine.gel.Fields;
import org.micropotts.engine.gel.GelChain;
import org.micropotts.engine.gel.Loads;
import org.micropotts.engine.plugin.Blame;
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.plugin.Plugins;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.units.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "displace", description = "Find the gel's displacement under a traction field.")
final class DisplaceCommand implements Callable<Integer> {
    /** The part of the total force above which a net force is worth a word. */
    private static final double UNBALANCED = 0.05;

    private final Console console;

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

    DisplaceCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> parameters = LayerOptions.parameters(layerOptions.layer(console));
        parameters.putAll(changes);
        Plugins plugins = pluginOptions.load(console);
        PluginType type = plugins.get(PluginKind.GEL, solver);
        Gel gel = type.create(Gel.class, parameters);
        parameters.putAll(LayerOptions.parameters(gel.layer()));
        parameters.put("solver", type.name());
        List<String> notes = new ArrayList<>();
        VectorField traction = FieldReader.traction(OwnFields.read(file, console), notes::add);
        double total = Loads.totalForce(traction);
        double net = Loads.netForce(traction).length();
        if (net > UNBALANCED * total) {
            notes.add("The load has a net force of " + Units.rounded(net, "nN") + ", and was applied as it is.");
        }
        notes.forEach(console::inform);
        String title = OwnFields.titleOf(file);
        try (ResultFolder folder = folderOptions.open(console, title)) {
            VectorField moved = solve(type, gel, traction);
            double energy = Loads.strainEnergy(traction, moved);
            new OwnFields(
                            title,
                            parameters,
                            notes,
                            Optional.of(traction),
                            Optional.of(moved),
                            Optional.empty(),
                            OptionalDouble.of(energy))
                    .write("displacement", plugins, folder);
            Columns table = new Columns();
            table.add("total force", Units.rounded(total, "nN"));
            table.add("peak displacement", Units.rounded(Fields.peak(moved), "um"));
            table.add("strain energy", Units.rounded(energy, "fJ"));
            table.print(console.out());
            FolderOptions.announce(folder, console);
        }
        return 0;
    }

    private VectorField solve(PluginType type, Gel gel, VectorField traction) {
        try {
            return GelChain.displace(gel, traction, console.progress());
        } catch (RuntimeException | LinkageError failure) {
            throw Blame.assign(failure, List.of(type));
        }
    }
}
