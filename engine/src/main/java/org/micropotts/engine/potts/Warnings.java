package org.micropotts.engine.potts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.Diagnosis;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.potts.average.SampleBlock;

/** Explains a result that may not be what the user expected. */
final class Warnings {
    /** In radii of the cell. A wider scatter blurs its mean shape, and makes opposite forces cancel. */
    private static final double WANDERING = 0.2;

    private Warnings() {}

    /** For means in the frame of the substrate. */
    static Optional<String> ofWandering(List<SampleBlock> blocks) {
        if (blocks.size() < 2) {
            return Optional.empty();
        }
        List<Point> places = blocks.stream()
                .map(block -> block.last().outline().bounds().centre())
                .toList();
        Point mean = places.stream().reduce(Point::plus).orElseThrow().times(1.0 / places.size());
        double scatter = Math.sqrt(places.stream()
                .mapToDouble(place -> place.minus(mean).length())
                .map(length -> length * length)
                .average()
                .orElseThrow());
        return scatter < WANDERING * Math.sqrt(blocks.get(0).area() / Math.PI)
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The cell wandered by %.2g um about its mean place, which blurs its mean shape and lowers its mean traction. Give a shorter run.average. A cell with room to move is averaged in its own frame if it has an active term, even one of no strength.",
                        scatter));
    }

    static List<String> of(Model model, Schedule schedule, Phases phases, SampleBlock start, long sweeps) {
        List<String> warnings = new ArrayList<>();
        if (schedule.verdict() == Status.DETACHED) {
            warnings.add(Diagnosis.detached(
                    sweeps,
                    model.newEnergy().tensions(start.area(), start.perimeter(), start.adhesiveArea()),
                    start.area()));
        } else if (schedule.verdict() == Status.REACHED_EDGE) {
            warnings.add(Diagnosis.reachedEdge(sweeps, model.grid()));
        } else if (schedule.verdict() == Status.UNSETTLED && !schedule.isSpreading()) {
            warnings.add("The cell was still drifting when the averaging began. Give run.sweeps to wait longer.");
        } else if (phases.averagedDrift()) {
            warnings.add("The cell still drifted during the averaging, so the means mix different states."
                    + " Give more run.sweeps, or run.average: 0 for the last state alone.");
        }
        phases.missedPrecision()
                .ifPresent(reached -> warnings.add(String.format(
                        Locale.ROOT,
                        "The averaging stopped at a precision of %.2g, short of the %s of run.precision: the cell is too slow,"
                                + " or an arc too flat for a precise radius. See the errors, and give run.average for more.",
                        reached,
                        model.run().precision())));
        phases.forcelessTerms().forEach(term -> warnings.add(Diagnosis.forceless(term)));
        return warnings;
    }
}
