package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.RunResult;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.cells.SavedCell;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.run.CompletedRun;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.run.Simulation;
import org.micropotts.engine.work.study.Keep;
import org.micropotts.engine.work.study.Study;

/** Does single runs of a study, from their start or their saved state to their row, their sums and their files. */
final class ReplicateRunner {

    /** Only so many replicates of a condition record their force over time, as that slows a short run down by half. */
    private static final int FORCE_CURVES = 100;

    private final Study study;
    private final StudyPlan plan;
    private final Path checkpoint;
    private final ResultFolder folder;
    private final ShardProgress progress;
    private final Checkpointing checkpointing;
    private final Consumer<String> warnings;

    /** The scenarios of the conditions that are being run, each assembled once. */
    private final Map<Integer, Scenario> scenarios = new ConcurrentHashMap<>();

    /** A damaged checkpoint ends the study, and is not recorded as a failed run. */
    private static final class UnreadableState extends InputException {
        private static final long serialVersionUID = 1;

        UnreadableState(InputException cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }

    ReplicateRunner(
            StudyJob job, Shard shard, ShardProgress progress, Checkpointing checkpointing, Consumer<String> warnings) {
        this.study = job.study();
        this.plan = job.plan();
        this.folder = job.folder();
        this.checkpoint = folder.path().resolve(shard.checkpoint());
        this.progress = progress;
        this.checkpointing = checkpointing;
        this.warnings = warnings;
    }

    /** Does the shard's next run. Returns false if there is none, or if the work is stopped. */
    boolean runNext() throws IOException {
        OptionalInt next = checkpointing.stopped().getAsBoolean() ? OptionalInt.empty() : progress.take();
        if (next.isPresent()) {
            run(next.getAsInt());
        }
        return next.isPresent();
    }

    /** Finishes a run, records its failure, or pauses it if the work is stopped. */
    private void run(int run) throws IOException {
        Optional<Finished> finished;
        try {
            finished = Blame.during(study.plugins(), () -> simulate(run));
        } catch (UnreadableState e) {
            throw e;
        } catch (RuntimeException failure) {
            progress.finish(run, RunRow.failed(describe(failure)), null);
            return;
        }
        if (finished.isPresent()) {
            keep(run, finished.get());
        }
    }

    private record Finished(Scenario scenario, Run simulation, RunResult result, RunRow row, boolean summed) {}

    /** Gives nothing if the work was stopped. */
    private Optional<Finished> simulate(int run) throws IOException {
        Scenario scenario = scenario(run / study.replicates());
        Run simulation = begin(run, scenario);
        // Save twice per checkpoint interval, so that a checkpoint never holds a much older state.
        Duration interval = checkpointing.interval().dividedBy(2);
        if (!new Checkpointing(interval, checkpointing.stopped())
                .drive(
                        simulation,
                        interval,
                        paused -> progress.pause(run, SealedFile.bytes(paused::save)),
                        (stage, part) -> progress.report(run, part))) {
            return Optional.empty();
        }
        CellResult cell = simulation.result();
        String label = study.condition(run / study.replicates()).label();
        RunResult result = new CompletedRun(
                label.isEmpty() ? plan.title() : plan.title() + ": " + label, scenario, cell, Progress.SILENT);
        RunRow row = RunRow.of(result);
        boolean summed = row.counts() && study.keep() != Keep.TABLES;
        if (summed) {
            // Compute this now, outside the lock that other threads wait for.
            Objects.requireNonNull(cell.shape());
        }
        return Optional.of(new Finished(scenario, simulation, result, row, summed));
    }

    private Scenario scenario(int condition) {
        // Runs are handed out in order, so only the last two conditions are likely to be asked for again.
        scenarios.keySet().removeIf(other -> other < condition - 1);
        return scenarios.computeIfAbsent(condition, study::scenario);
    }

    private void keep(int run, Finished finished) throws IOException {
        Scenario scenario = finished.scenario();
        CellResult cell = finished.result().cell();
        Optional<String> kept = study.folderOfRun(run);
        if (kept.isPresent()) {
            write(kept.get(), scenario, finished.simulation(), finished.result());
        }
        RunSettings length = scenario.model().run();
        // Curves can be averaged to their ends only if all replicates have the same length.
        boolean sameLength = study.replicates() == 1 || (length.sweeps() != null && length.average() != null);
        progress.finish(
                run,
                finished.row(),
                finished.summed() ? sums -> sums.add(cell, scenario.model().grid(), sameLength) : null);
    }

    /** Records no more than the study keeps. */
    private Recording recording(int run, Scenario scenario) {
        if (study.folderOfRun(run).isPresent()) {
            return scenario.recording();
        }
        return study.keep() == Keep.TABLES
                ? new Recording(Integer.MAX_VALUE, false)
                : new Recording(
                        scenario.recording().seriesEvery(), false, true, run % study.replicates() < FORCE_CURVES);
    }

    private Run begin(int run, Scenario scenario) {
        Simulation simulation = new Simulation(scenario, study.seedOf(run, plan.seed()), recording(run, scenario));
        Optional<byte[]> state = progress.paused(run);
        if (state.isEmpty()) {
            return simulation.start();
        }
        try {
            return simulation.restore(state.get(), checkpoint);
        } catch (InputException e) {
            throw new UnreadableState(e);
        }
    }

    private void write(String place, Scenario scenario, Run simulation, RunResult result) throws IOException {
        RunRecords.writeScenario(folder, place + "/", scenario, result.scenario());
        folder.within(place).write(SavedCell.FILE, out -> out.write(SavedCell.encode(simulation.sites())));
        new Subfolder(folder, place, warnings).write(scenario, (output, files) -> output.write(result, files));
    }

    /** The cause of a failed run, without file and line, which differ between a scenario and its copy in the results. */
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
