package org.micropotts.engine.potts;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.DataInput;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.Softening;

/** The cellular Potts model: Monte Carlo flips of the sites of a square lattice, at a finite temperature. */
@Singleton
public final class PottsSolver implements Solver {
    /** Of one core of a present-day processor, under the built-in terms. */
    private static final double ATTEMPTS_PER_SECOND = 25e6;

    /** Made for the first run, so that a mere check does not pay for the lattice. */
    private final Provider<PottsModel> lattice;

    private final double expectedAttempts;

    @Inject
    PottsSolver(Model model, Acceptance acceptance, Provider<PottsModel> lattice, Notes notes) {
        this.lattice = lattice;
        model.newEnergy().contourTerms().refuseCurvature();
        checkTemperature(model, acceptance, notes);
        expectedAttempts = expectedAttempts(model);
        if (model.terms().drive()) {
            // Active terms can be asked only with a cell at hand. One sweep shows their faults before a run does.
            PottsModel potts = lattice.get();
            Dynamics.start(potts, potts.startingSites(0), 0).sweep(() -> {});
        }
    }

    /** A run that needs no injector, and is not checked against the continuum. */
    public static Run startAlone(Model model, UpdateRule rule, long seed, Recording recording) {
        PottsModel lattice = new PottsModel(model, new Acceptance(rule), (shape, sameSeed, sweep) -> Optional.empty());
        return PottsRun.start(lattice, seed, recording);
    }

    private static void checkTemperature(Model model, Acceptance acceptance, Notes notes) {
        double radius = model.start().radius();
        double area = Math.PI * radius * radius;
        double lineTension = Math.abs(model.newEnergy().lineTension(area, 2 * Math.PI * radius, area));
        Quantity temperature = acceptance.temperature(acceptance.constantFrom());
        if (lineTension < 1e-7) {
            if (!temperature.hasUnit() || !acceptance.temperature(0).hasUnit()) {
                throw new ParameterException(
                        "update.temperature",
                        "a plain temperature is kT/(λs·a), but the energy has no line tension λs;"
                                + " add a line term, or give kT with a unit, such as 0.3 nN*um");
            }
            return;
        }
        double scale = lineTension * model.grid().spacing();
        double relative = temperature.hasUnit() ? temperature.value() / scale : temperature.value();
        notes.derived("update.thermal-energy", relative * scale, "nN*um");
        notes.derived("update.relative-temperature", relative, "");
        notes.derived("update.softening", Softening.factor(relative), "");
        if (!Softening.isMeasuredAt(relative)) {
            notes.warn(String.format(
                    Locale.ROOT,
                    "update.temperature: kT/(λs·a) = %.3g is outside %s to %s, where the softening of the line tension"
                            + " is measured; radii may be off, as the contour %s",
                    relative,
                    Softening.COLDEST,
                    Softening.HOTTEST,
                    relative < Softening.COLDEST ? "sticks to the lattice" : "frays"));
        }
    }

    private static double expectedAttempts(Model model) {
        RunSettings run = model.run();
        Schedule.Forecast open = Phases.guess(model);
        Integer fixed = run.attemptsPerSweep();
        double perSweep =
                fixed == null ? 2.2 * model.expectedPerimeter() / model.grid().spacing() : fixed;
        Long sweeps = run.sweeps();
        Long average = run.average();
        // Shifts double the cost of an open-ended average.
        return perSweep
                * ((sweeps == null ? open.spreading() : sweeps) + (average == null ? 2 * open.averaging() : average));
    }

    @Override
    public PottsRun start(long seed, Recording recording) {
        return PottsRun.start(lattice.get(), seed, recording);
    }

    @Override
    public PottsRun restore(Recording recording, DataInput in) throws IOException {
        return PottsRun.restore(lattice.get(), recording, in);
    }

    @Override
    public PottsRun takeOver(Run run) {
        return ((PottsRun) run).under(lattice.get());
    }

    @Override
    public double expectedSeconds() {
        return expectedAttempts / ATTEMPTS_PER_SECOND;
    }
}
