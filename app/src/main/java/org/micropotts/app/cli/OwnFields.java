package org.micropotts.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.InputFile;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.parameter.NamedFiles;
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.plugin.Plugins;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.run.OutputWriter;
import org.micropotts.engine.yaml.DiskSource;

/** The result of {@code displace} or {@code reconstruct}. */
record OwnFields(
        String title,
        Map<String, String> parameters,
        List<String> notes,
        Optional<VectorField> traction,
        Optional<VectorField> displacement,
        Optional<Reconstruction> reconstruction,
        OptionalDouble strainEnergy)
        implements FieldResult {

    static InputFile read(Path file, Console console) {
        return InputFiles.of(
                file.toString(), new DiskSource(file.toString(), console.resolve(file)).read(NamedFiles.SIZE_LIMIT));
    }

    /** The file's name without folder and ending. */
    static String titleOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Writes the field's own output, the summary and the report. */
    void write(String fieldOutput, Plugins plugins, ResultFolder folder) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        outputs.put(fieldOutput, plugins.get(PluginKind.OUTPUT, fieldOutput).create(Output.class, Map.of()));
        for (String name : List.of("summary", "report")) {
            plugins.find(PluginKind.OUTPUT, name)
                    .ifPresent(type -> outputs.put(name, type.create(Output.class, Map.of())));
        }
        new OutputWriter(plugins.all(), Runtime.getRuntime().availableProcessors())
                .write(outputs, folder, (output, files) -> output.writeFields(this, files));
    }
}
