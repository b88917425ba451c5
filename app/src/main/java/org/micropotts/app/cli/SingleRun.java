package org.micropotts.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.RunResult;
import org.micropotts.engine.checkpoint.Checkpointing;
import org.micropotts.engine.checkpoint.ResumableRun;
import org.micropotts.engine.plugin.Blame;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.run.CompletedRun;
import org.micropotts.engine.run.OutputWriter;
import org.micropotts.engine.run.RunRecords;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.simulation.Simulation;
import org.micropotts.engine.units.Units;

/** Simulates one cell, writes its results, and tells the user what came out. */
final class SingleRun {
    private static final int ARCS_SHOWN = 6;

    private final Scenario scenario;
    private final ResultFolder folder;
    private final Console console;
    private final int threads;

    SingleRun(Scenario scenario, ResultFolder folder, Console console, int threads) {
        this.scenario = scenario;
        this.folder = folder;
        this.console = console;
        this.threads = threads;
    }

    /** Goes on from what the folder holds if asked to, and returns the exit status. */
    int run(boolean resume, Duration checkpointInterval) throws IOException {
        ResumableRun run = new ResumableRun(scenario, folder, resume);
        if (run.isComplete()) {
            return FolderOptions.nothingLeft(folder.path(), console);
        }
        run.releaseWarning().ifPresent(console::warn);
        Optional<Simulation> simulation;
        CellResult cell;
        try (StopSignal signal = new StopSignal()) {
            simulation = run.simulate(new Checkpointing(checkpointInterval, signal::isRaised), console.progress());
            if (simulation.isEmpty()) {
                return StopSignal.explain(folder, console);
            }
            cell = simulation.get().result();
        } catch (InputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            console.inform("--seed " + run.seed() + " repeats this run");
            throw Blame.assign(failure, scenario.plugins().values());
        }
        write(cell, run.seconds());
        run.close(simulation.get());
        if (cell.status().equals("reached-edge")) {
            console.err().println("error: the cell reached the edge of the lattice; set a larger lattice.size");
            return Failures.FAILED;
        }
        return 0;
    }

    private void write(CellResult cell, double seconds) throws IOException {
        ScenarioDocument document = scenario.document();
        Collection<PluginType> plugins = scenario.plugins().values();
        RunRecords.writeScenario(folder, document, scenario.yaml(cell.seed()));
        RunRecords.writeProvenance(folder, document, plugins, seconds);
        RunResult run = new CompletedRun(document.title(), scenario, cell, console.progress());
        try {
            new OutputWriter(plugins, threads)
                    .write(scenario.outputs(), folder, (output, files) -> output.write(run, files));
        } finally {
            cell.warnings().forEach(console::warn);
            print(cell);
        }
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
        table.print(console.out());
        FolderOptions.announce(folder, console);
    }

    /** The mean to the second digit of its error. */
    static String text(Estimate estimate, String unit) {
        if (!(estimate.error() > 0) || !Double.isFinite(estimate.mean() + estimate.error())) {
            return Units.rounded(estimate.mean(), unit);
        }
        int decimals = Math.max(0, Math.min(4, 1 - (int) Math.floor(Math.log10(estimate.error()))));
        String number = "%." + decimals + "f";
        return String.format(Locale.ROOT, number + " ± " + number + " %s", estimate.mean(), estimate.error(), unit);
    }
}
