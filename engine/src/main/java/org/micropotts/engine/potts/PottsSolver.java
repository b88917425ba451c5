package org.micropotts.engine.potts;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.DataInput;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.model.Lazy;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.energy.ContactLaw;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.result.ContinuumLimit;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.Softening;

/** The cellular Potts model: Monte Carlo flips of the sites of a square lattice, at a finite temperature. */
@Singleton
public final class PottsSolver implements Solver {
    public static final Capabilities CAPABILITIES = new Capabilities(
            "potts",
            EnumSet.of(
                    Feature.SEVERAL_CELLS,
                    Feature.DIVISION,
                    Feature.ARC_TERMS,
                    Feature.FIELD_TERMS,
                    Feature.CONTOUR_TERMS,
                    Feature.STRESS_TERMS,
                    Feature.CONTACT_TERMS,
                    Feature.GENERAL_TERMS,
                    Feature.ACTIVE_TERMS,
                    Feature.TIME,
                    Feature.NOISE),
            Map.of(Feature.CURVATURE, "the curvature of a lattice's contour is mostly noise"));

    /** The speed of one core of a present-day processor, under the built-in terms. */
    private static final double ATTEMPTS_PER_SECOND = 25e6;

    /** An attempt among several cells takes about so many of a single cell's, whose run is also shorter. */
    private static final double SLOWER_IN_COLONY = 4;

    /** The adhesion J, over λs₁ + λs₂, above which a junction frays: kT/(γ·a) then exceeds 0.6 at the usual temperature. */
    private static final double MOST_ADHESION = 5 / 6.0;

    /** Made for the first run, so that a mere check does not pay for the lattice. */
    private final Lazy<PottsModel> lattice;

    private final ContinuumLimit limit;
    private final double expectedAttempts;

    @Inject
    public PottsSolver(Model model, UpdateRule rule, ContinuumLimit limit, Notes notes) {
        Acceptance acceptance = new Acceptance(rule);
        lattice = new Lazy<>(() -> new PottsModel(model, acceptance));
        this.limit = limit;
        checkTemperature(model, acceptance, notes);
        warnOfFraying(model.population(), notes);
        expectedAttempts = expectedAttempts(model);
        if (model.population().crawls()) {
            // Active terms can be asked only with a cell at hand. One sweep shows their faults before a run does.
            LatticeRun.dynamicsOf(lattice.get(), 0).sweep(() -> {});
        }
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

    /** A run whose junctions fray is slow and its result useless, so this warns beforehand. A junction is tried at the length of a round cell's contour. */
    private static void warnOfFraying(Population population, Notes notes) {
        List<Population.Kind> kinds = population.kinds();
        List<Energy> energies = population.finalCount() > 1 ? population.newEnergies() : List.of();
        for (int first = 0; first < energies.size(); first++) {
            Population.Kind one = kinds.get(first);
            double length = Math.PI * one.cells().diameter();
            double area = length * one.cells().diameter() / 4;
            for (int second = one.cells().finalCount() > 1 ? first : first + 1; second < energies.size(); second++) {
                double both = energies.get(first).lineTension(area, length, area)
                        + energies.get(second).lineTension(area, length, area);
                double adhesion = new ContactLaw(
                                energies.get(first),
                                one.type(),
                                energies.get(second),
                                kinds.get(second).type())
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

    private static double expectedAttempts(Model model) {
        RunSettings run = model.run();
        Schedule.Forecast open = AverageLength.guess(model);
        Integer fixed = run.attemptsPerSweep();
        double perSweep =
                fixed == null ? 2.2 * model.expectedPerimeter() / model.grid().spacing() : fixed;
        Long sweeps = run.sweeps();
        Long average = run.average();
        Population cells = model.population();
        // Shifts double the cost of an open-ended average.
        return (cells.isColony() ? SLOWER_IN_COLONY * Math.sqrt(cells.finalCount()) : 1)
                * perSweep
                * ((sweeps == null ? open.spreading() : sweeps) + (average == null ? 2 * open.averaging() : average));
    }

    @Override
    public LatticeRun start(long seed, Recording recording) {
        return LatticeRun.start(lattice.get(), limit, seed, recording);
    }

    @Override
    public LatticeRun restore(Recording recording, DataInput in) throws IOException {
        return LatticeRun.restore(lattice.get(), limit, recording, in);
    }

    @Override
    public LatticeRun takeOver(Run run) {
        return ((LatticeRun) run).under(lattice.get(), limit);
    }

    @Override
    public double expectedSeconds() {
        return expectedAttempts / ATTEMPTS_PER_SECOND;
    }
}
