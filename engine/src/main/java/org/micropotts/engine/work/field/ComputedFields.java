package org.micropotts.engine.work.field;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.InputFile;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.run.OutputWriter;

/** The result of {@code displace} or {@code reconstruct}. */
public record ComputedFields(
        String title,
        Map<String, String> parameters,
        List<String> notes,
        Optional<VectorField> traction,
        Optional<VectorField> displacement,
        Optional<Reconstruction> reconstruction,
        List<FieldSums> sums,
        List<Contour> outline)
        implements FieldResult {

    @Override
    public OptionalDouble strainEnergy() {
        return OptionalDouble.of(sums.get(0).strainEnergy());
    }

    /** The file's name without folder and ending. */
    public static String titleOf(InputFile file) {
        return String.valueOf(Path.of(file.name()).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** As parameters of a gel plugin. A half-space has no thickness. */
    static Map<String, String> parametersOf(ElasticLayer layer) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("young", Units.format(layer.young(), "kPa"));
        parameters.put("poisson", Units.format(layer.poisson(), ""));
        if (Double.isFinite(layer.thickness())) {
            parameters.put("thickness", Units.format(layer.thickness(), "um"));
        }
        return parameters;
    }

    /** Writes the output of the computed field, which must be installed, and those of the further ones that are. */
    public void write(String fieldOutput, List<String> further, Plugins plugins, ResultFolder folder) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        outputs.put(fieldOutput, plugins.get(PluginKind.OUTPUT, fieldOutput).create(Output.class, Map.of()));
        for (String name : further) {
            plugins.find(PluginKind.OUTPUT, name)
                    .ifPresent(type -> outputs.put(name, type.create(Output.class, Map.of())));
        }
        new OutputWriter(plugins.all(), Runtime.getRuntime().availableProcessors())
                .write(outputs, folder, (output, files) -> output.writeFields(this, files));
    }
}
