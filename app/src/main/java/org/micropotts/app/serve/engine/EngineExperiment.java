package org.micropotts.app.serve.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.app.serve.bench.Experiment;
import org.micropotts.app.serve.bench.LiveCell;
import org.micropotts.engine.parameter.NamedFiles;
import org.micropotts.engine.plugin.Plugins;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.yaml.Node;
import org.micropotts.engine.yaml.YamlWriter;

/** A checked scenario with its seed. */
record EngineExperiment(String name, Scenario scenario, long seed, Plugins plugins) implements Experiment {
    @Override
    public Bounds view() {
        Bounds lattice = scenario.model().grid().bounds();
        Bounds pattern =
                pattern().stream().map(Contour::bounds).reduce(Bounds::union).orElse(lattice);
        return scenario.model().endless()
                ? lattice
                : pattern.grown(2 + 0.08 * Math.max(pattern.width(), pattern.height()));
    }

    @Override
    public List<Contour> pattern() {
        return scenario.model().patternContours();
    }

    @Override
    public LiveCell start() {
        return new EngineCell(this);
    }

    /** Whether the files that both name are the same; an upload may have replaced one under its old name. */
    boolean hasFilesOf(EngineExperiment other) {
        for (NamedFiles.Entry own : scenario.document().files().entries()) {
            for (NamedFiles.Entry theirs : other.scenario.document().files().entries()) {
                if (own.file().name().equals(theirs.file().name())
                        && !Arrays.equals(own.file().bytes(), theirs.file().bytes())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Some sections with every default filled in, as a text that is equal where they are. */
    String sections(String... keys) {
        Node.Mapping written = scenario.written(seed);
        return Stream.of(keys)
                .map(key -> written.get(key).map(YamlWriter::line).orElse(""))
                .collect(Collectors.joining("\n"));
    }
}
