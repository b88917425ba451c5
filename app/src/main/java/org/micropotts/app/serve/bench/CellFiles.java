package org.micropotts.app.serve.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.yaml.YamlWriter;
import org.micropotts.engine.work.mask.MaskArray;
import org.micropotts.engine.work.mask.MaskFormat;
import org.micropotts.engine.work.mask.Photomask;
import org.micropotts.engine.work.run.RunRecords;

/** A result, which the same output plugins as those of {@code run} turn into files. */
public record CellFiles(CellScenario experiment, RunResult run) {
    /** The outputs of the files that are not named after them. */
    private static final Map<String, String> WRITERS = Map.of(
            "contour.csv", "shape",
            "mask.tif", "shape",
            "traction.gif", "movie",
            "kymograph.png", "shape",
            "track.csv", "series");

    public Optional<VectorField> traction() {
        return run.cell().traction().map(Traction::field);
    }

    public Optional<VectorField> displacement() {
        return run.displacement();
    }

    /** A file as {@code run} writes it, such as {@code shape.png}. Throws an InputException if there is none. */
    public byte[] file(String name) throws IOException {
        Scenario scenario = experiment.scenario();
        if (name.equals(RunRecords.SCENARIO)) {
            // Not the text of a folder of results: this one names files as they were uploaded, to be run beside them.
            return ("format: 1\n" + YamlWriter.write(scenario.written(experiment.seed())))
                    .getBytes(StandardCharsets.UTF_8);
        }
        Optional<MaskFormat> mask =
                MaskFormat.of(name).filter(format -> format.fileName().equals(name));
        if (mask.isPresent()) {
            return mask.get().encode(new Photomask(scenario.model(), MaskArray.SINGLE, warning -> {}), warning -> {});
        }
        String key = WRITERS.getOrDefault(name, name.split("\\.", 2)[0]);
        Output output = scenario.outputs().get(key);
        if (output == null) {
            output = experiment.plugins().get(PluginKind.OUTPUT, key).create(Output.class, Map.of());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        output.write(run, (written, content) -> {
            if (written.equals(name)) {
                content.writeTo(bytes);
            }
        });
        if (bytes.size() == 0) {
            throw new InputException("This cell has no " + name + ".");
        }
        return bytes.toByteArray();
    }
}
