package org.micropotts.engine.potts.colony;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.Notes;
import org.micropotts.engine.model.Colony;
import org.micropotts.engine.model.ColonyStart;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.ModelFaults;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.potts.PottsSolver;
import org.micropotts.engine.potts.kernel.PottsModel;

/** The cellular Potts model of several cells. */
@Singleton
public final class ColonySolver implements Solver {
    /** An attempt among several cells takes about so many of a single cell's, whose run is also shorter. */
    private static final double SLOWER = 4;

    /** J over 2·λs, at which kT/(γ·a) is 0.6 for the usual temperature. */
    private static final double MOST_ADHESION = 5 / 6.0;

    private final Provider<PottsModel> lattice;
    private final ColonyStart start;
    private final double expectedSeconds;

    /** The single cell's solver checks the temperature. */
    @Inject
    ColonySolver(Model model, PottsSolver single, Provider<PottsModel> lattice, Notes notes) {
        this.lattice = lattice;
        for (int kind = 0; kind < model.colony().kinds().size(); kind++) {
            ModelFaults faults = new ModelFaults();
            faults.within(
                    "cells." + kind,
                    model.colony().kinds().get(kind).terms().newEnergy().contourTerms()::refuseCurvature);
            faults.throwIfAny();
        }
        start = new ColonyStart(model);
        warnOfFraying(model.colony(), notes);
        expectedSeconds =
                SLOWER * single.expectedSeconds() * Math.sqrt(model.colony().finalCount());
    }

    /** Such a run is slow and its result useless, so say it beforehand. A junction is tried at the length of a round cell's contour. */
    private static void warnOfFraying(Colony colony, Notes notes) {
        List<Energy> energies = colony.newEnergies();
        for (int first = 0; first < energies.size(); first++) {
            Colony.Kind kind = colony.kinds().get(first);
            double length = Math.PI * kind.cells().diameter();
            double area = length * kind.cells().diameter() / 4;
            for (int second = kind.cells().finalCount() > 1 ? first : first + 1; second < energies.size(); second++) {
                Energy one = energies.get(first);
                Energy other = energies.get(second);
                double both = one.lineTension(area, length, area) + other.lineTension(area, length, area);
                double adhesion = new ContactLaw(
                                one,
                                kind.type(),
                                other,
                                colony.kinds().get(second).type())
                        .adhesion(length);
                if (adhesion > 0 && adhesion > MOST_ADHESION * both) {
                    notes.warn(String.format(
                            Locale.ROOT,
                            "energy: an adhesion of %.3g nN leaves a junction the tension λs₁ + λs₂ − J = %.2f nN. At the usual temperature it frays, and the cells grow through each other.",
                            adhesion,
                            both - adhesion));
                    return;
                }
            }
        }
    }

    private ColonyModel model() {
        return ColonyModel.of(lattice.get(), start);
    }

    @Override
    public Run start(long seed, Recording recording) {
        return ColonyRun.start(model(), seed, recording);
    }

    @Override
    public Run restore(Recording recording, DataInput in) throws IOException {
        return ColonyRun.restore(model(), recording, in);
    }

    @Override
    public Run takeOver(Run run) {
        return ((ColonyRun) run).under(model());
    }

    @Override
    public double expectedSeconds() {
        return expectedSeconds;
    }
}
