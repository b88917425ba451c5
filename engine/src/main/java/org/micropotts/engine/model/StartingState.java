package org.micropotts.engine.model;

import java.util.Locale;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;
import org.micropotts.engine.energy.Acceptance;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.energy.Softening;
import org.micropotts.engine.energy.TermFailure;

/** Asks each term about the round cell at the start, so that faults show before a run does. */
final class StartingState {
    private StartingState() {}

    static void check(
            Energy energy, Acceptance acceptance, double spacing, double radius, RunSettings run, Notes notes) {
        double area = Math.PI * radius * radius;
        energy.ofCell(area, 2 * Math.PI * radius, area);
        double lineTension = energy.lineTension(area, 2 * Math.PI * radius, area);
        try {
            energy.ofArc(1.05 * radius, radius);
            energy.density(spacing / 2, spacing / 2, true);
        } catch (TermFailure e) {
            // This arc and this place are made up, and a run may never meet them.
            notes.warn(String.valueOf(e.getMessage()));
        }
        if (energy.clock().wasRead() && run.sweeps() == null) {
            notes.warn("run.sweeps: the energy depends on time, but the run ends when the cell first comes to rest;"
                    + " give run.sweeps to cover the whole course");
        }

        Quantity temperature = acceptance.temperature(acceptance.constantFrom());
        double scale = Math.abs(lineTension) * spacing;
        if (Math.abs(lineTension) < 1e-7) {
            if (!temperature.hasUnit() || !acceptance.temperature(0).hasUnit()) {
                throw new ParameterException(
                        "update.temperature",
                        "a plain temperature is kT/(λs·a), but the energy has no line tension λs;"
                                + " add a line term, or give kT with a unit, such as 0.3 nN*um");
            }
            return;
        }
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
}
