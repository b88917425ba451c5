package org.micropotts.app.serve.engine;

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
import org.micropotts.app.serve.bench.LiveCell;
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.run.RunRecords;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.yaml.YamlWriter;

/** A result, which the same output plugins as those of {@code run} turn into files. */
record EngineFindings(EngineExperiment experiment, RunResult run) implements LiveCell.Findings {
    @Override
    public Optional<VectorField> traction() {
        return run.cell().traction().map(Traction::field);
    }

    @Override
    public Optional<VectorField> displacement() {
        return run.displacement();
    }

    @Override
    public byte[] file(String name) throws IOException {
        Scenario scenario = experiment.scenario();
        if (name.equals(RunRecords.SCENARIO)) {
            // Not the text of a folder of results: this one names files as they were uploaded, to be run beside them.
            return ("format: 1\n" + YamlWriter.write(scenario.written(experiment.seed())))
                    .getBytes(StandardCharsets.UTF_8);
        }
        String key = name.split("\\.", 2)[0];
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
