package org.micropotts.engine.work.search;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.micropotts.api.InputException;
import org.micropotts.api.output.Json;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.checkpoint.Fingerprint;
import org.micropotts.engine.work.run.OutputWriter;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.run.WorkerPool;

/**
 * The folder of a fit or a design, which keeps each finished piece of work. A search is deterministic, so resuming replays it
 * from the start and finds those pieces here.
 */
public final class SearchFolder {
    private static final String CHECKPOINTS = Checkpointing.FOLDER + "/";

    private final String kind;
    private final SealedFile format;
    private final ResultFolder folder;
    private final ScenarioDocument document;
    private final Collection<PluginType> plugins;
    private final String jars;
    private final long start = System.nanoTime();

    /**
     * A checkpoint's name depends on the plugins' jars, so work is repeated after one of them was rebuilt.
     *
     * @param kind {@code fit} or {@code design}, which names the result's JSON file too
     * @param format that of the checkpoints
     */
    public SearchFolder(
            String kind, int format, ResultFolder folder, ScenarioDocument document, Collection<PluginType> plugins)
            throws IOException {
        this.kind = kind;
        this.format = new SealedFile(kind + " checkpoint", format);
        this.folder = folder;
        this.document = document;
        this.plugins = plugins;
        this.jars = Fingerprint.ofJars(plugins).toString();
    }

    /** Records the scenario, which must be the one that the folder was begun with. Returns false if the work is complete already. */
    public boolean begin() throws IOException {
        String scenario = document.yaml(document.root());
        requireUnchanged(scenario);
        String result = kind + ".json";
        if (folder.written().contains(result)
                && Files.exists(folder.path().resolve(result))
                && folder.written().contains(RunRecords.PROVENANCE)) {
            clear();
            return false;
        }
        RunRecords.writeScenario(folder, document, scenario);
        return true;
    }

    private void requireUnchanged(String scenario) throws IOException {
        Map<String, byte[]> expected = new LinkedHashMap<>();
        expected.put(RunRecords.SCENARIO, scenario.getBytes(StandardCharsets.UTF_8));
        document.files()
                .entries()
                .forEach(input -> expected.put(input.kept(), input.file().bytes()));
        boolean begun = folder.written().stream().anyMatch(name -> !name.startsWith("inputs/"));
        for (Map.Entry<String, byte[]> file : expected.entrySet()) {
            Path kept = folder.path().resolve(file.getKey());
            if (begun && !(Files.isRegularFile(kept) && Arrays.equals(Files.readAllBytes(kept), file.getValue()))) {
                throw new InputException("the " + kind + " has changed since it was started: it differs from " + kept
                        + "; undo the change, or start anew with --overwrite");
            }
        }
    }

    /** Reads the result of a piece of work from its checkpoint, or else computes and stores it. The description names it. Thread-safe. */
    public <T> T get(
            String description,
            WorkerPool.Task<T> work,
            Function<T, SealedFile.Encoder> encoder,
            SealedFile.Decoder<T> decoder)
            throws IOException {
        String name = CHECKPOINTS
                + NamedFiles.sha256((jars + description).getBytes(StandardCharsets.UTF_8))
                        .substring(0, 24) + ".run";
        Path file = folder.path().resolve(name);
        if (folder.written().contains(name) && Files.isRegularFile(file)) {
            return format.open(
                    Files.readAllBytes(file),
                    file.toString(),
                    "delete it and resume, and its run is repeated",
                    decoder);
        }
        T result = work.call();
        byte[] sealed = format.seal(encoder.apply(result));
        folder.writePath(name, out -> out.write(sealed));
        return result;
    }

    /** Writes the result, the outputs' files and the provenance, and then removes the checkpoints. */
    public void complete(Json result, Map<String, Output> outputs, int threads, OutputWriter.Job job)
            throws IOException {
        double seconds = (System.nanoTime() - start) / 1e9;
        folder.writeText(kind + ".json", Json.write(result));
        new OutputWriter(plugins, threads).write(outputs, folder, job);
        RunRecords.writeProvenance(folder, document, plugins, seconds);
        clear();
    }

    private void clear() throws IOException {
        for (String name : folder.written()) {
            if (name.startsWith(CHECKPOINTS)) {
                folder.delete(name);
            }
        }
    }
}
