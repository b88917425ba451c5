package org.micropotts.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.statistics.Block;

/** Explains a result that may not be what the user expected. */
final class Warnings {
    private Warnings() {}

    static List<String> of(Model model, Course course, SeriesRecorder series, Block start, long sweeps) {
        List<String> warnings = new ArrayList<>();
        if (course.status() == Status.DETACHED) {
            warnings.add("The cell detached: it had shrunk to nothing by sweep " + sweeps + ". "
                    + causeOfDetachment(model, start));
        } else if (course.status() == Status.REACHED_EDGE) {
            Bounds lattice = model.grid().bounds();
            warnings.add(String.format(
                    Locale.ROOT,
                    "The cell reached the edge of the lattice (%.4g × %.4g um) in sweep %d, and the run stopped there."
                            + " Give a larger lattice.size.",
                    lattice.width(),
                    lattice.height(),
                    sweeps));
        } else if (course.status() == Status.UNSETTLED && !course.isSpreading()) {
            warnings.add("The cell was still drifting when the averaging began. Give run.sweeps to wait longer.");
        } else if (course.averagedDrift()) {
            warnings.add("The cell still drifted during the averaging, so the means mix different states."
                    + " Give more run.sweeps, or run.average: 0 for the last state alone.");
        }
        if (course.gaveUpAveraging()) {
            warnings.add("The averaging stopped at its limit before the means reached run.precision."
                    + " See their errors, and give run.average for more.");
        }
        if (series.wasThinned()) {
            warnings.add("The series grew too long, so its rows are further apart than was asked for.");
        }
        return List.copyOf(warnings);
    }

    /** A round cell grows if the adhesion outweighs σ + λs/r. */
    private static String causeOfDetachment(Model model, Block start) {
        Tensions tensions = model.newEnergy().tensions(start.area(), start.perimeter(), start.adhesiveArea());
        double surplus = tensions.adhesion() - tensions.surface();
        if (tensions.adhesion() <= 0 && tensions.surface() >= 0) {
            return "No term makes it adhere; add one, such as an adhesion energy or an area constraint.";
        }
        if (surplus <= 0) {
            return String.format(
                    Locale.ROOT,
                    "Its adhesion, %.3g nN/um, is weaker than its surface tension, %.3g nN/um.",
                    tensions.adhesion(),
                    tensions.surface());
        }
        double critical = 2 * tensions.line() / surplus;
        if (2 * Math.sqrt(start.area() / Math.PI) < 1.1 * critical) {
            return String.format(
                    Locale.ROOT,
                    "It started too small: with these tensions only a cell wider than %.3g um spreads."
                            + " Raise cell.diameter or the adhesion.",
                    critical);
        }
        return String.format(
                Locale.ROOT,
                "The pattern under it is probably too small or too thin: with these tensions a line must be about"
                        + " %.3g um wide to hold the cell. Raise the adhesion, or lower the line tension.",
                critical);
    }
}
