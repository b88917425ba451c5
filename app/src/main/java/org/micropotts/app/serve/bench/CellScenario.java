package org.micropotts.app.serve.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlWriter;

/** A checked scenario of one cell, with its seed and the name of its variant, if any. */
public record CellScenario(String name, Scenario scenario, long seed, Plugins plugins) {
    /** What a picture should show. */
    public Bounds view() {
        Bounds lattice = scenario.model().grid().bounds();
        Bounds pattern =
                pattern().stream().map(Contour::bounds).reduce(Bounds::union).orElse(lattice);
        return scenario.model().region().endless()
                ? lattice
                : pattern.grown(2 + 0.08 * Math.max(pattern.width(), pattern.height()));
    }

    public List<Contour> pattern() {
        return scenario.model().pattern().contours();
    }

    public LiveCell start() {
        return new LiveCell(this);
    }

    /** Whether the files that both name are the same; an upload may have replaced one under its old name. */
    boolean hasFilesOf(CellScenario other) {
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
