package org.micropotts.engine.shard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.RunResult;
import org.micropotts.engine.checkpoint.Checkpointing;
import org.micropotts.engine.checkpoint.ResumableRun;
import org.micropotts.engine.ensemble.RunRow;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.model.SavedCell;
import org.micropotts.engine.plugin.Blame;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.results.SealedFile;
import org.micropotts.engine.run.CompletedRun;
import org.micropotts.engine.run.RunRecords;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.simulation.Simulation;
import org.micropotts.engine.study.Keep;
import org.micropotts.engine.study.Study;
import org.micropotts.engine.yaml.FaultsException;

/** Does single runs of a study, from their start or their saved state to their row, their sums and their files. */
final class Replicate {

    private final Study study;
    private final StudyPlan plan;
    private final Path checkpoint;
    private final ResultFolder folder;
    private final ShardProgress progress;
    private final Checkpointing checkpointing;
    private final Consumer<String> warnings;
    private final Models models;

    /** A saved state that cannot be read is no fault of its run. */
    private static final class UnreadableState extends InputException {
        private static final long serialVersionUID = 1;

        UnreadableState(InputException cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }

    Replicate(
            Study study,
            StudyPlan plan,
            Shard shard,
            ResultFolder folder,
            ShardProgress progress,
            Checkpointing checkpointing,
            Consumer<String> warnings) {
        this.study = study;
        this.plan = plan;
        this.checkpoint = folder.path().resolve(shard.checkpoint());
        this.folder = folder;
        this.progress = progress;
        this.checkpointing = checkpointing;
        this.warnings = warnings;
        this.models = new Models(study);
    }

    /**
     * Finishes a run, records its failure, or pauses it if the work is stopped.
     *
     * @param fraction is told now and then how much of it is done
     */
    void run(int run, DoubleConsumer fraction) throws IOException, InterruptedException {
        Scenario scenario;
        Simulation simulation;
        CellResult cell;
        RunRow row;
        boolean summed;
        try {
            scenario = models.of(run / study.replicates());
            simulation = begin(run, scenario);
            if (!simulate(run, simulation, fraction)) {
                return;
            }
            cell = simulation.result();
            row = RunRow.of(cell);
            summed = row.counts() && study.keep() != Keep.TABLES;
            if (summed) {
                // Found here, and not while the other threads wait for the sums.
                Objects.requireNonNull(cell.shape());
            }
        } catch (UnreadableState e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            progress.finish(run, RunRow.failed(describe(Blame.assign(failure, study.plugins()))), null);
            return;
        }
        Optional<String> kept = study.folderOfRun(run);
        if (kept.isPresent()) {
            write(kept.get(), run, scenario, simulation, cell);
        }
        RunSettings length = scenario.model().run();
        boolean endsInStep = study.replicates() == 1 || (length.sweeps() != null && length.average() != null);
        progress.finish(run, row, summed ? sums -> sums.add(cell, endsInStep) : null);
    }

    private Simulation begin(int run, Scenario scenario) {
        Recording recording = study.folderOfRun(run).isPresent()
                ? scenario.recording()
                : new Recording(
                        study.keep() == Keep.TABLES
                                ? Integer.MAX_VALUE
                                : scenario.recording().seriesEvery(),
                        false);
        Optional<byte[]> state = progress.paused(run);
        if (state.isEmpty()) {
            return Simulation.start(scenario.model(), study.seedOf(run, plan.seed()), recording);
        }
        try {
            return ResumableRun.restore(scenario.model(), recording, state.get(), checkpoint);
        } catch (InputException e) {
            throw new UnreadableState(e);
        }
    }

    /** Says whether it came to the end. */
    private boolean simulate(int run, Simulation simulation, DoubleConsumer fraction) throws IOException {
        // Twice to a checkpoint, so that none holds a state that is much older than itself.
        long interval = checkpointing.interval().toNanos() / 2;
        long last = System.nanoTime();
        while (simulation.advance()) {
            fraction.accept(simulation.fraction());
            boolean stopped = checkpointing.stopped().getAsBoolean();
            if (stopped || System.nanoTime() - last >= interval) {
                progress.pause(run, SealedFile.bytes(simulation::save));
                last = System.nanoTime();
            }
            if (stopped) {
                return false;
            }
        }
        return true;
    }

    private void write(String place, int run, Scenario scenario, Simulation simulation, CellResult cell)
            throws IOException {
        String label = study.condition(run / study.replicates()).label();
        RunResult result = new CompletedRun(
                label.isEmpty() ? plan.title() : plan.title() + ": " + label, scenario, cell, Progress.SILENT);
        RunRecords.writeScenario(folder, place + "/", scenario, result.scenario());
        folder.within(place).write(SavedCell.FILE, out -> out.write(SavedCell.encode(simulation.sites())));
        new Subfolder(folder, place, warnings).write(scenario, (output, files) -> output.write(result, files));
    }

    /** Without file and line, which differ between a scenario and its copy in the results. */
    private static String describe(RuntimeException failure) {
        if (failure instanceof FaultsException several) {
            return several.faults().stream()
                    .map(fault -> fault.path() + ": " + fault.message())
                    .collect(Collectors.joining("; "));
        }
        boolean worded = failure.getClass().getName().startsWith("org.micropotts.");
        return worded ? String.valueOf(failure.getMessage()) : failure.toString();
    }
}
