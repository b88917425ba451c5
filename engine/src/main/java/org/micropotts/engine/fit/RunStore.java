package org.micropotts.engine.fit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Supplier;
import org.micropotts.engine.checkpoint.Checkpointing;
import org.micropotts.engine.checkpoint.Fingerprint;
import org.micropotts.engine.parameter.NamedFiles;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.results.SealedFile;

/**
 * Keeps each finished run of a fit in its folder. The search is deterministic, so resuming replays it from the start
 * and finds those runs here.
 */
final class RunStore {
    private static final String FOLDER = Checkpointing.FOLDER + "/";
    private static final SealedFile FORMAT = new SealedFile("fit checkpoint", 1);

    private final ResultFolder folder;
    private final String jars;

    /** Runs that were made with other builds of the plugins are not found, and so are repeated. */
    RunStore(ResultFolder folder, Collection<PluginType> plugins) throws IOException {
        this.jars = Fingerprint.ofJars(plugins).toString();
        this.folder = folder;
    }

    /** The run of a description, from the folder or else from the simulation. */
    Observation get(String description, Supplier<Observation> simulation) throws IOException {
        String name = FOLDER
                + NamedFiles.sha256((jars + description).getBytes(StandardCharsets.UTF_8))
                        .substring(0, 24) + ".run";
        Path file = folder.path().resolve(name);
        if (folder.written().contains(name) && Files.isRegularFile(file)) {
            return FORMAT.open(
                    Files.readAllBytes(file),
                    file.toString(),
                    "delete it and resume, and its run is repeated",
                    Observation::restore);
        }
        Observation observation = simulation.get();
        byte[] sealed = FORMAT.seal(observation::save);
        folder.writePath(name, out -> out.write(sealed));
        return observation;
    }

    void clear() throws IOException {
        for (String name : folder.written()) {
            if (name.startsWith(FOLDER)) {
                folder.delete(name);
            }
        }
    }
}
