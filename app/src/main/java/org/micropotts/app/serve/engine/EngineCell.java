package org.micropotts.app.serve.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.app.serve.bench.Experiment;
import org.micropotts.app.serve.bench.LiveCell;
import org.micropotts.app.serve.bench.Snapshot;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.plugin.Blame;
import org.micropotts.engine.run.CompletedRun;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.simulation.Simulation;

/** The simulation of {@code run}, a step at a time. */
final class EngineCell implements LiveCell {
    /** Sections that a running cell cannot follow. */
    private static final String[] GROUND = {"lattice", "pattern", "cell"};

    /** Sections that steer a running cell. The rest, gel and outputs, only bear on what is made of its result. */
    private static final String[] RULES = {"energy", "update", "run"};

    private final Simulation simulation;
    private EngineExperiment experiment;
    private boolean retuned;
    private boolean over;

    /** The result of the present state, once it has been asked for. */
    private @Nullable CellResult result;

    EngineCell(EngineExperiment experiment) {
        this.experiment = experiment;
        Scenario scenario = experiment.scenario();
        simulation = Simulation.start(
                scenario.model(),
                experiment.seed(),
                new Recording(scenario.recording().seriesEvery(), true));
    }

    @Override
    public boolean advance(long attempts) {
        result = null;
        try {
            long until = simulation.attempts() + attempts;
            do {
                over = !simulation.sweep();
            } while (!over && simulation.attempts() < until);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw Blame.assign(failure, experiment.scenario().plugins().values());
        }
        return !over;
    }

    @Override
    public long sweeps() {
        return simulation.sweeps();
    }

    @Override
    public boolean retune(Experiment next) {
        if (!(next instanceof EngineExperiment other)
                || !other.name().equals(experiment.name())
                || other.seed() != experiment.seed()
                || !other.sections(GROUND).equals(experiment.sections(GROUND))
                || !other.hasFilesOf(experiment)) {
            return false;
        }
        if (!other.sections(RULES).equals(experiment.sections(RULES))) {
            if (simulation.frame().contours().isEmpty()) {
                return false;
            }
            simulation.retune(other.scenario().model());
            retuned = true;
            over = false;
            result = null;
        }
        experiment = other;
        return true;
    }

    @Override
    public Snapshot snapshot() {
        if (!over) {
            Frame frame = simulation.frame();
            List<Contour> contours = frame.contours();
            double area = contours.stream().mapToDouble(Contour::area).sum();
            return new Snapshot(frame.sweep(), simulation.stage(), retuned, area, contours, frame.arcs(), null);
        }
        CellResult cell = result();
        Snapshot.Outcome outcome = new Snapshot.Outcome(
                cell.status(),
                cell.area(),
                cell.arcs().isEmpty() ? null : cell.arcs().get(0).radius(),
                cell.traction().map(Traction::total).orElse(null),
                cell.warnings());
        return new Snapshot(
                cell.sweeps(),
                simulation.stage(),
                retuned,
                cell.area().mean(),
                cell.contours(),
                cell.arcs().stream().map(MeanArc::arc).toList(),
                outcome);
    }

    @Override
    public Findings findings(Progress progress) {
        Scenario scenario = experiment.scenario();
        String title = scenario.document().title()
                + (experiment.name().isEmpty() ? "" : ": " + experiment.name())
                + (retuned ? " (parameters changed during the run)" : "");
        return new EngineFindings(experiment, new CompletedRun(title, scenario, result(), progress));
    }

    private CellResult result() {
        if (result == null) {
            result = simulation.result();
        }
        return result;
    }
}
