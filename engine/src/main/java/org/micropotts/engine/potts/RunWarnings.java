package org.micropotts.engine.potts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.result.Diagnosis;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.LatticeCell;

/** Explains a run that did not go as the user may have expected. */
record RunWarnings(Model model, Dynamics dynamics, Schedule schedule, Phases phases) {

    /** Takes the first cell as it started. */
    List<String> all(SampleBlock start) {
        List<String> warnings = new ArrayList<>();
        boolean colony = model.population().isColony();
        ofLostCells(start, colony, warnings);
        ofPhases(colony, warnings);
        ofTerms(colony, warnings);
        return warnings;
    }

    private void ofLostCells(SampleBlock start, boolean colony, List<String> warnings) {
        List<Integer> gone = IntStream.range(0, dynamics.cells().size())
                .filter(cell -> dynamics.cells().get(cell).isGone())
                .boxed()
                .toList();
        if (!gone.isEmpty()) {
            warnings.add(
                    colony
                            ? "The cells " + gone
                                    + " shrank to nothing: they started too small, adhere too weakly, or were squeezed out by their neighbours."
                            : Diagnosis.detached(
                                    dynamics.sweeps(),
                                    model.newEnergy().tensions(start.area(), start.perimeter(), start.adhesiveArea()),
                                    start.area()));
        }
        if (schedule.verdict() == Status.REACHED_EDGE) {
            warnings.add(Diagnosis.reachedEdge(dynamics.sweeps(), model.grid()));
        }
    }

    private void ofPhases(boolean colony, List<String> warnings) {
        if (schedule.verdict() == Status.UNSETTLED && !schedule.isSpreading()) {
            warnings.add((colony ? "The cells were" : "The cell was")
                    + " still drifting when the averaging began. Give run.sweeps to wait longer.");
        } else if (phases.averagedDrift()) {
            warnings.add((colony ? "The cells" : "The cell")
                    + " still drifted during the averaging, so the means mix different states."
                    + " Give more run.sweeps, or run.average: 0 for the last state alone.");
        }
        if (phases.wasCutShort()) {
            warnings.add(
                    "A cell divided or vanished during the averaging, and the means are of the time since then. Give more run.sweeps.");
        }
        if (schedule.isDone() && dynamics.awaitedDivisions().findAny().isPresent()) {
            warnings.add("Some cells have not divided, as they did not reach that age or area.");
        }
        phases.missedPrecision()
                .ifPresent(reached -> warnings.add(String.format(
                        Locale.ROOT,
                        "The averaging stopped at a precision of %.2g, short of the %s of run.precision: %s too slow,"
                                + " or an arc too flat for a precise radius. See the errors, and give run.average for more.",
                        reached,
                        model.run().precision(),
                        colony ? "the cells are" : "the cell is")));
    }

    private void ofTerms(boolean colony, List<String> warnings) {
        List<LatticeCell> living = dynamics.living();
        if (colony
                && living.stream().anyMatch(cell -> cell.energy().contourTerms().vary())) {
            warnings.add(
                    "Junctions take only the mean of an energy per length, not its dependence on direction or place, so their shapes and forces are approximate.");
        }
        living.stream()
                .flatMap(cell -> cell.forcelessTerms().stream())
                .distinct()
                .forEach(term -> warnings.add(Diagnosis.forceless(term)));
    }
}
