package org.micropotts.app.serve.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.work.run.CompletedRun;

/** The simulation of {@code run}, a step at a time. One thread at a time may use it. */
public final class LiveCell {
    /** Sections that a running cell cannot follow. */
    private static final String[] GROUND = {"solver", "lattice", "pattern", "cell", "cells"};

    /** Sections that steer a running cell. The rest, gel and outputs, only bear on what is made of its result, unless a term reads the gel. */
    private static final String[] RULES = {"energy", "update", "run", "measures"};

    /** How long a slider may wait for a solver without noise. A slower cell is then shown on its way. */
    private static final Duration AT_ONCE = Duration.ofMillis(500);

    private Run simulation;
    private CellScenario experiment;
    /** The gel whose strain energy the simulation records. */
    private String recordedGel;

    private boolean retuned;
    private boolean over;

    /** The result of the present state, once it has been asked for. */
    private @Nullable CellResult result;

    LiveCell(CellScenario experiment) {
        this.experiment = experiment;
        simulation = start(experiment);
        recordedGel = experiment.sections("gel");
    }

    private static Run start(CellScenario experiment) {
        Scenario scenario = experiment.scenario();
        return scenario.solver()
                .start(experiment.seed(), new Recording(scenario.recording().seriesEvery(), true, true));
    }

    /** Runs whole sweeps, at least one, for about so long. Returns false once the run is over. */
    public boolean advance(Duration time) {
        result = null;
        long until = System.nanoTime() + time.toNanos();
        do {
            over = !Blame.during(experiment.scenario().plugins().values(), simulation::sweep);
        } while (!over && System.nanoTime() - until < 0);
        return !over;
    }

    public long sweeps() {
        return simulation.sweeps();
    }

    /** Goes on under other parameters, even if the run was over. Returns false if they need a fresh cell. */
    public boolean retune(CellScenario other) {
        if (!other.name().equals(experiment.name())
                || other.seed() != experiment.seed()
                || !other.sections(GROUND).equals(experiment.sections(GROUND))
                || !other.hasFilesOf(experiment)) {
            return false;
        }
        if (!other.sections(RULES).equals(experiment.sections(RULES))
                || (other.scenario().model().terms().readGel()
                        && !other.sections("gel").equals(experiment.sections("gel")))) {
            if (over && !other.scenario().model().isRandom()) {
                // Solving anew is as quick as going on, and gives the cell that micropotts run would.
                simulation = start(other);
                recordedGel = other.sections("gel");
                retuned = false;
                experiment = other;
                advance(AT_ONCE);
                return true;
            }
            if (simulation.frame().contours().isEmpty()) {
                return false;
            }
            simulation = other.scenario().solver().takeOver(simulation);
            recordedGel = other.sections("gel");
            retuned = true;
            over = false;
            result = null;
        }
        experiment = other;
        return true;
    }

    public Snapshot snapshot() {
        if (!over) {
            Frame frame = simulation.frame();
            List<Contour> contours = frame.contours();
            double area = contours.stream().mapToDouble(Contour::area).sum();
            return snapshot(
                    frame.sweep(),
                    area,
                    frame.cells().isEmpty()
                            ? contours
                            : frame.cells().stream()
                                    .flatMap(one -> one.contours().stream())
                                    .toList(),
                    frame.arcs(),
                    null);
        }
        CellResult cell = result();
        Snapshot.Outcome outcome = new Snapshot.Outcome(
                cell.status(),
                cell.area(),
                cell.arcs().isEmpty() ? null : cell.arcs().get(0).radius(),
                cell.traction().map(Traction::total).orElse(null),
                cell.warnings());
        return snapshot(
                cell.sweeps(),
                cell.area().mean(),
                cell.cells().isEmpty()
                        ? cell.contours()
                        : cell.cells().stream()
                                .flatMap(one -> one.contours().stream())
                                .toList(),
                cell.arcs().stream().map(MeanArc::arc).toList(),
                outcome);
    }

    private Snapshot snapshot(
            long sweep, double area, List<Contour> contours, List<Arc> arcs, Snapshot.@Nullable Outcome outcome) {
        Map<String, Double> numbers = new LinkedHashMap<>(simulation.numbers());
        if (gelChanged()) {
            numbers.remove(Gauge.STRAIN_ENERGY);
        }
        List<String> measures = numbers.keySet().stream()
                .filter(key -> experiment.scenario().plugins().containsKey("measures." + key))
                .toList();
        Model model = experiment.scenario().model();
        // The page draws one moving cell in any case, and a colony once the lattice has followed it out of the view.
        boolean moves = (model.population().crawls() && !model.population().isColony())
                || (model.region().endless() && !simulation.sites().grid().equals(model.grid()));
        Frame now = moves && !contours.isEmpty() ? simulation.frame() : null;
        return new Snapshot(
                sweep,
                stage(),
                retuned,
                area,
                now == null ? contours : now.contours(),
                now == null ? arcs : now.arcs(),
                outcome,
                numbers,
                measures,
                simulation.dependsOnTime(),
                gelChanged(),
                now == null
                        ? null
                        : Crawling.of(
                                model,
                                now,
                                numbers.getOrDefault("coverage", 0.0),
                                over ? Optional.of(result()) : Optional.empty()));
    }

    private boolean gelChanged() {
        return !recordedGel.equals(experiment.sections("gel"));
    }

    /** What has been found so far, for any thread. The progress is that of the gel's solver, and may throw to stop it. */
    public CellFiles findings(Progress progress) {
        Scenario scenario = experiment.scenario();
        String title = scenario.document().title()
                + (experiment.name().isEmpty() ? "" : ": " + experiment.name())
                + (retuned ? " (parameters changed during the run)" : "")
                + (gelChanged() && !recordedGel.isEmpty()
                        ? " (strain energy over time is that of an earlier gel)"
                        : "");
        return new CellFiles(experiment, new CompletedRun(title, scenario, result(), progress));
    }

    private String stage() {
        return simulation.status().isOver() ? "done" : simulation.status().word();
    }

    private CellResult result() {
        if (result == null) {
            result = simulation.result();
        }
        return result;
    }
}
