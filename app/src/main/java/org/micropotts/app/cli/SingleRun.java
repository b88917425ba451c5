package org.micropotts.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.checkpoint.ResumableRun;

/** Simulates one cell or colony, writes its results, and tells the user what came out. */
record SingleRun(Scenario scenario, ResultFolder folder, Console console, int threads) {
    private static final int ARCS_SHOWN = 6;

    /** Goes on from what the folder holds if asked to, and returns the exit status. */
    int run(boolean resume, Duration checkpointInterval) throws IOException {
        ResumableRun run = new ResumableRun(scenario, folder, resume);
        if (run.isComplete()) {
            return FolderOptions.nothingLeft(folder.path(), console);
        }
        run.releaseWarning().ifPresent(console::warn);
        Optional<Run> simulation;
        CellResult cell;
        Collection<PluginType> plugins = scenario.plugins().values();
        try (StopSignal signal = new StopSignal()) {
            simulation = Blame.during(
                    plugins,
                    () -> run.simulate(
                            threads, new Checkpointing(checkpointInterval, signal::isRaised), console.progress()));
            if (simulation.isEmpty()) {
                return StopSignal.explain(folder, console);
            }
            cell = Blame.during(plugins, simulation.get()::result);
        } catch (RuntimeException failure) {
            if (!(failure instanceof InputException)) {
                console.inform("--seed " + run.seed() + " repeats this run");
            }
            throw failure;
        }
        try {
            run.write(cell, threads, console.progress()).gelWarnings().forEach(console::warn);
        } finally {
            cell.warnings().forEach(console::warn);
            print(cell);
        }
        run.close(simulation.get());
        if (simulation.get().status() == Status.REACHED_EDGE) {
            console.error("the cell reached the edge of the lattice; set a larger lattice.size");
            return Failures.FAILED;
        }
        return 0;
    }

    private void print(CellResult cell) {
        Columns table = new Columns();
        table.add("status", cell.status() + " after " + cell.sweeps() + " sweeps, seed " + cell.seed());
        table.add("area", text(cell.area(), "um^2"));
        table.add("perimeter", text(cell.perimeter(), "um"));
        for (MeanArc arc :
                cell.arcs().subList(0, Math.min(ARCS_SHOWN, cell.arcs().size()))) {
            table.add("arc", "span " + text(arc.span(), "um") + ", radius " + text(arc.radius(), "um"));
        }
        if (cell.arcs().size() > ARCS_SHOWN) {
            table.add("", "and " + (cell.arcs().size() - ARCS_SHOWN) + " more");
        }
        cell.traction().ifPresent(traction -> table.add("force", text(traction.total(), "nN")));
        cell.motion().ifPresent(motion -> addMotion(table, motion.numbers(), cell.sweepDuration()));
        cell.measures().forEach((key, value) -> {
            if (!Gauge.SHAPE.contains(key)) {
                table.add(key, Double.isNaN(value.mean()) ? "no value" : text(value, ""));
            }
        });
        table.print(console.out());
        FolderOptions.announce(folder, console);
    }

    private static void addMotion(Columns table, Map<String, Estimate> numbers, OptionalDouble sweepDuration) {
        double minutes = sweepDuration.orElse(60) / 60;
        boolean timed = sweepDuration.isPresent();
        String speedUnit = timed ? "um/min" : "um in 1000 sweeps";
        addScaled(table, "speed", numbers.get("speed_um_per_sweep"), timed ? 1 / minutes : 1000, speedUnit);
        addScaled(table, "persistence", numbers.get("persistence_sweeps"), minutes, timed ? "min" : "sweeps");
        addScaled(table, "hops", numbers.get("hops"), 1, "");
        addScaled(table, "stay", numbers.get("stay_sweeps"), minutes, timed ? "min" : "sweeps");
    }

    private static void addScaled(Columns table, String name, @Nullable Estimate value, double factor, String unit) {
        if (value != null && Double.isFinite(value.mean())) {
            table.add(name, text(new Estimate(factor * value.mean(), factor * value.error()), unit));
        }
    }

    /** The mean to the second digit of its error. An error that would print as zero is left out. */
    static String text(Estimate estimate, String unit) {
        if (!(estimate.error() >= 5e-5) || !Double.isFinite(estimate.mean() + estimate.error())) {
            return Units.rounded(estimate.mean(), unit);
        }
        int decimals = Math.max(0, Math.min(4, 1 - (int) Math.floor(Math.log10(estimate.error()))));
        String number = "%." + decimals + "f";
        return String.format(Locale.ROOT, number + " ± " + number + " %s", estimate.mean(), estimate.error(), unit)
                .strip();
    }
}
