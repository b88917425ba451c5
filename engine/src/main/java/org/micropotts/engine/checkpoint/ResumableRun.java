package org.micropotts.engine.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.model.SavedCell;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.results.SealedFile;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.simulation.Simulation;

/** A single run that saves itself in its folder as it goes, and goes on from what it finds there. */
public final class ResumableRun {

    private static final String FILE = Checkpointing.FOLDER + "/run.checkpoint";
    private static final SealedFile FORMAT = new SealedFile("checkpoint", 1);

    /** A shorter run writes no checkpoint. From here on the intervals double until they have their full length. */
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

    /** The time spent on the simulation, before any interruption too. */
    public double seconds() {
        return seconds;
    }

    /** Runs to the end, or gives nothing if it was stopped and saved. */
    public Optional<Simulation> simulate(Checkpointing checkpointing, Progress progress) throws IOException {
        long start = System.nanoTime();
        double before = seconds;
        Simulation simulation = stored == null
                ? Simulation.start(scenario.model(), seed, scenario.recording())
                : restore(
                        scenario.model(),
                        scenario.recording(),
                        stored.state,
                        folder.path().resolve(FILE));
        long longest = checkpointing.interval().toNanos();
        long first = Math.min(FIRST_INTERVAL.toNanos(), longest);
        long due = first;
        while (true) {
            boolean more = simulation.advance();
            long elapsed = System.nanoTime() - start;
            seconds = before + elapsed / 1e9;
            boolean stopped = checkpointing.stopped().getAsBoolean();
            // The last checkpoint spares a long run from being repeated if its outputs cannot be written.
            if (stopped || elapsed >= (more ? due : first)) {
                save(simulation);
                due = System.nanoTime() - start + Math.min(longest, elapsed);
            }
            if (stopped || !more) {
                return stopped ? Optional.empty() : Optional.of(simulation);
            }
            progress.report(simulation.stage(), simulation.fraction());
        }
    }

    /** Marks the results as complete, by writing the cell that later runs can start from. */
    public void close(Simulation simulation) throws IOException {
        folder.write(SavedCell.FILE, out -> out.write(SavedCell.encode(simulation.sites())));
        folder.delete(FILE);
    }

    /**
     * Makes a simulation of its saved state.
     *
     * @param place where that was stored
     */
    public static Simulation restore(Model model, Recording recording, byte[] state, Path place) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(state))) {
            Simulation simulation = Simulation.restore(model, recording, in);
            if (in.read() >= 0) {
                throw new IOException("a part of the state is left unread");
            }
            return simulation;
        } catch (IOException e) {
            throw new InputException(
                    "cannot go on from the checkpoint " + place + ": "
                            + Objects.requireNonNullElse(e.getMessage(), "the state ends too early")
                            + "; delete it to run that part from the start",
                    e);
        }
    }

    private void save(Simulation simulation) throws IOException {
        byte[] file = FORMAT.seal(out -> {
            fingerprint().save(out);
            out.writeDouble(seconds);
            SealedFile.writeBytes(out, SealedFile.bytes(simulation::save));
        });
        folder.writePath(FILE, out -> out.write(file));
    }

    private Fingerprint fingerprint() throws IOException {
        return Fingerprint.of(
                scenario.document(), scenario.written(seed), scenario.plugins().values());
    }
}
