package org.micropotts.engine.work.checkpoint;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.RunResult;
import org.micropotts.engine.host.plugin.PluginThread;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.cells.SavedCell;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.run.CompletedRun;
import org.micropotts.engine.work.run.OutputWriter;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.run.Simulation;

/** A single run that saves itself in its folder as it goes, and goes on from what it finds there. */
public final class ResumableRun {

    private static final String FILE = Checkpointing.FOLDER + "/run.checkpoint";
    private static final SealedFile FORMAT = new SealedFile("checkpoint", 1);

    /** A shorter run writes no checkpoint. */
    private static final Duration FIRST_INTERVAL = Duration.ofSeconds(2);

    private static final class Stored {
        final Fingerprint fingerprint;
        final double seconds;
        final byte[] state;

        Stored(DataInput in) throws IOException {
            fingerprint = Fingerprint.restore(in);
            seconds = in.readDouble();
            state = SealedFile.readBytes(in);
        }
    }

    private final Scenario scenario;
    private final ResultFolder folder;
    private final long seed;
    private final @Nullable Stored stored;
    private final boolean complete;
    private double seconds;

    /**
     * Looks at what the folder holds.
     *
     * @param resume whether to go on from that
     * @throws InputException if it is damaged, or belongs to another scenario
     */
    public ResumableRun(Scenario scenario, ResultFolder folder, boolean resume) throws IOException {
        this.scenario = scenario;
        this.folder = folder;
        Path file = folder.path().resolve(FILE);
        stored = resume && Files.exists(file)
                ? FORMAT.open(Files.readAllBytes(file), file.toString(), "delete it to run from the start", Stored::new)
                : null;
        Optional<Fingerprint> earlier = stored != null
                ? Optional.of(stored.fingerprint)
                : resume ? Fingerprint.ofResults(folder.path()) : Optional.empty();
        seed = scenario.seed()
                .orElse(
                        earlier.isEmpty()
                                ? Scenario.drawSeed()
                                : earlier.get().seed().orElse(0));
        if (earlier.isPresent()) {
            earlier.get().requireSameAs(fingerprint(), stored != null ? file : folder.path());
        }
        complete = stored == null
                && earlier.isPresent()
                && Files.exists(folder.path().resolve(SavedCell.FILE));
        seconds = stored == null ? 0 : stored.seconds;
    }

    public long seed() {
        return seed;
    }

    /** Whether the folder holds all results of this run already. */
    public boolean isComplete() {
        return complete;
    }

    /** See {@link Fingerprint#releaseWarning()}. */
    public Optional<String> releaseWarning() {
        return stored == null ? Optional.empty() : stored.fingerprint.releaseWarning();
    }

    /** Runs to the end, or gives nothing if it was stopped and saved. */
    public Optional<Run> simulate(int threads, Checkpointing checkpointing, Progress progress) throws IOException {
        long start = System.nanoTime();
        double before = seconds;
        DoubleSupplier spent = () -> before + (System.nanoTime() - start) / 1e9;
        Simulation simulation = new Simulation(scenario, seed, scenario.recording());
        Run run = stored == null
                ? simulation.start()
                : simulation.restore(stored.state, folder.path().resolve(FILE));
        if (threads > 1) {
            // The task keeps a failure to itself: the result will meet the same one, and report it.
            Thread helper = new PluginThread(new FutureTask<>(run::prepareResult, run));
            helper.setDaemon(true);
            helper.start();
        }
        boolean finished =
                checkpointing.drive(run, FIRST_INTERVAL, saved -> save(saved, spent.getAsDouble()), progress);
        seconds = spent.getAsDouble();
        // A last checkpoint spares a long run from being repeated if its outputs cannot be written.
        if (finished
                && System.nanoTime() - start
                        >= Math.min(
                                FIRST_INTERVAL.toNanos(),
                                checkpointing.interval().toNanos())) {
            save(run, seconds);
        }
        return finished ? Optional.of(run) : Optional.empty();
    }

    /** Writes the scenario, its provenance and the outputs of a finished run. */
    public RunResult write(CellResult cell, int threads, Progress progress) throws IOException {
        ScenarioDocument document = scenario.document();
        Collection<PluginType> plugins = scenario.plugins().values();
        RunRecords.writeScenario(folder, document, scenario.yaml(seed));
        RunRecords.writeProvenance(folder, document, plugins, seconds);
        RunResult run = new CompletedRun(document.title(), scenario, cell, progress);
        new OutputWriter(plugins, threads)
                .write(scenario.outputs(), folder, (output, files) -> output.write(run, files));
        return run;
    }

    /** Marks the results as complete, by writing the cell that later runs can start from. */
    public void close(Run simulation) throws IOException {
        folder.write(SavedCell.FILE, out -> out.write(SavedCell.encode(simulation.sites())));
        folder.delete(FILE);
    }

    private void save(Run simulation, double spent) throws IOException {
        byte[] file = FORMAT.seal(out -> {
            fingerprint().save(out);
            out.writeDouble(spent);
            SealedFile.writeBytes(out, SealedFile.bytes(simulation::save));
        });
        folder.writePath(FILE, out -> out.write(file));
    }

    private Fingerprint fingerprint() throws IOException {
        return Fingerprint.of(
                scenario.document(), scenario.written(seed), scenario.plugins().values());
    }
}
