package org.micropotts.engine.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.contour.step.ImplicitStep;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.result.Diagnosis;

/** Explains a result of the contour solver that may not be what the user expected. */
final class ContourWarnings {
    /** The least area in µm² that counts as a tear. Smaller pieces come off when the contour cuts a corner. */
    private static final double LEAST_PIECE = 1;

    /** This many free stretches that are too short for arcs indicate a rough edge of the pattern. */
    private static final int MANY_NOTCHES = 12;

    private ContourWarnings() {}

    /** Whether a fibre would push if it lay straight between its anchors. */
    private static boolean isCompressed(PolygonCell cell, Energy energy) {
        return cell.stretches().stream()
                .flatMap(List::stream)
                .mapToDouble(stretch -> Math.max(stretch.arc().span(), FreeStretch.LEAST_SPAN))
                .anyMatch(span -> energy.elasticTension(1.001 * span, span) < 0);
    }

    static List<String> of(
            ContourModel contour, Relaxation relaxation, Energy energy, Status status, long sweeps, long seed) {
        Model model = contour.model();
        List<String> warnings = new ArrayList<>();
        PolygonCell cell = relaxation.cell();
        if (status == Status.DETACHED) {
            PolygonCell start =
                    new Relaxation(contour, energy, model.start().outline(seed, contour.resolution())).cell();
            warnings.add(Diagnosis.detached(sweeps, start.tensions(model.newEnergy()), start.area()));
        } else if (status == Status.REACHED_EDGE) {
            warnings.add(Diagnosis.reachedEdge(sweeps, model.grid()));
        } else if (status == Status.UNSETTLED) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The contour did not come to rest: a pressure of %.2g times the cell's own is still unbalanced. %s",
                    relaxation.imbalance(),
                    isCompressed(cell, energy)
                            ? "An arc is shorter than its rest length, and such a fibre buckles."
                            : "Try another solver.resolution, or solver: potts."));
        } else if (status == Status.COMPLETED && !relaxation.isAtRest()) {
            warnings.add(
                    "The cell was still moving in the last sweep, so its forces do not balance. Give more run.sweeps, or none to wait until it rests.");
        }
        if (relaxation.tornOff() > LEAST_PIECE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The cell tore: two free edges met, and %.3g um^2 were left behind. A real cell, and one on the lattice, would keep a thin tether for a while.",
                    relaxation.tornOff()));
        }
        if (status.isOver() && !status.lostCell()) {
            Tensions tensions = cell.tensions(energy);
            double least = ImplicitStep.leastLineTension(tensions, contour.resolution());
            if (tensions.line() < least) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The line tension, %.3g nN, is too small to keep the contour smooth, so the shape is that for %.3g nN, and the forces do not match it. Raise it, or give a finer solver.resolution.",
                        tensions.line(),
                        least));
            }
            long notches = cell.stretches().stream()
                    .flatMap(List::stream)
                    .filter(stretch -> stretch.arc().span() < FreeStretch.LEAST_SPAN)
                    .count();
            if (notches >= MANY_NOTCHES && !cell.arcs().isEmpty()) {
                warnings.add(
                        "The pattern's edge is rough, as with the steps or the noise of an image. Its notches can hold an arc's anchors, and make arcs of their own. If the real edge is smooth, give pattern.smooth.");
            }
            warnings.addAll(Diagnosis.ofCell(model, cell.loops().get(0).contour()));
        }
        Diagnosis.tooFine(model).ifPresent(warnings::add);

        return List.copyOf(warnings);
    }
}
