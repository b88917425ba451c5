package org.micropotts.engine.potts.colony;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.micropotts.engine.model.Diagnosis;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.potts.Schedule;
import org.micropotts.engine.potts.average.Drift;
import org.micropotts.engine.potts.kernel.Softening;

/** Explains a colony's result that may not be what the user expected. */
final class ColonyWarnings {
    private ColonyWarnings() {}

    static List<String> of(
            ColonyModel model, ColonyDynamics colony, Schedule schedule, ColonyPhases phases, ColonyMeans means) {
        List<String> warnings = new ArrayList<>();
        List<Integer> gone = colony.members.stream()
                .filter(Member::isGone)
                .map(member -> member.index)
                .toList();
        if (!gone.isEmpty()) {
            warnings.add(
                    "The cells " + gone
                            + " shrank to nothing: they started too small, adhere too weakly, or were squeezed out by their neighbours.");
        }
        if (schedule.verdict() == Status.REACHED_EDGE) {
            warnings.add(Diagnosis.reachedEdge(colony.sweeps(), model.model().grid()));
        } else if (schedule.verdict() == Status.UNSETTLED && !schedule.isSpreading()) {
            warnings.add("The cells were still drifting when the averaging began. Give run.sweeps to wait longer.");
        } else if (!model.model().colony().isDriven()
                && Drift.shifts(means.samples.stream()
                        .mapToDouble(sample -> sample.sum(block -> block.area() * block.area()))
                        .toArray())) {
            warnings.add(
                    "The cells still drifted during the averaging, so the means mix different states. Give more run.sweeps.");
        }
        if (phases.wasCutShort()) {
            warnings.add(
                    "A cell divided or vanished during the averaging, and the means are of the time since then. Give more run.sweeps.");
        }
        if (schedule.isDone()
                && colony.living().anyMatch(member -> colony.awaited(member).isPresent())) {
            warnings.add("Some cells have not divided, as they did not reach that age or area.");
        }
        if (means.moves() && !model.model().colony().isDriven()) {
            warnings.add(
                    "The cells wandered during the averaging, so shapes, arcs, tractions and the places of junctions are those of the last moment, with its thermal noise. Sizes, and the numbers of junctions, are means.");
        }
        if (schedule.isDone()
                && model.model().run().average() == null
                && means.samples.size() > 1
                && phases.precision() > model.model().run().precision()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The averaging stopped at a precision of %.2g, short of run.precision. See the errors, and give run.average for more.",
                    phases.precision()));
        }
        if (colony.living()
                .anyMatch(member -> member.dynamics.energy().contourTerms().vary())) {
            warnings.add(
                    "Junctions take only the mean of an energy per length, not its dependence on direction or place, so their shapes and forces are approximate.");
        }
        colony.living()
                .flatMap(member -> member.dynamics.forcelessTerms().stream())
                .distinct()
                .forEach(term -> warnings.add(Diagnosis.forceless(term)));
        return warnings;
    }

    /** Takes kT/a in nN. */
    static Optional<String> ofJunctions(Stream<Double> tensions, double thermalTension) {
        return tensions.filter(tension -> tension <= 0
                        || thermalTension / tension > Softening.HOTTEST + 0.01
                        || thermalTension / tension < Softening.COLDEST - 0.01)
                .findFirst()
                .map(tension -> String.format(
                        Locale.ROOT,
                        "A junction's tension is %.3g nN, outside %.3g to %.3g nN, where the softening at this temperature is measured; it %s.",
                        tension,
                        thermalTension / Softening.HOTTEST,
                        thermalTension / Softening.COLDEST,
                        tension < thermalTension / Softening.HOTTEST
                                ? "frays, and its length and shape are off. Lower the contact's adhesion or update.temperature"
                                : "sticks to the lattice. Raise update.temperature"));
    }
}
