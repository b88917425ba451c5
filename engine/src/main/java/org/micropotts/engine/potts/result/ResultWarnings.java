package org.micropotts.engine.potts.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.result.Diagnosis;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.kernel.Softening;

/** Explains what may mislead in the means of a run. */
record ResultWarnings(CellResult result, RunMeans means) {
    /** Cells were still spreading if their first area is smaller, by this fraction, than their least in the second half of the average. */
    private static final double SPREADING = 0.2;

    List<String> all() {
        List<String> warnings = new ArrayList<>();
        if (!means.living.isEmpty()) {
            ofFrame(warnings);
            if (means.law.moving()) {
                ofMovingCells(warnings);
            } else if (!means.colony && Status.of(result.status()) == Status.STEADY) {
                result.contours().stream()
                        .findFirst()
                        .ifPresent(outline -> warnings.addAll(Diagnosis.ofCell(means.model, outline)));
            }
            ofJunctions(warnings);
        }
        return warnings;
    }

    /** Says where the means were taken, if that is not what the scenario leads one to expect. */
    private void ofFrame(List<String> warnings) {
        if (means.showsLastMoment && means.inOwnFrame && means.layout().groups().size() > 1) {
            warnings.add(
                    "The cells have parted. Their shapes, arcs, junctions and tractions are given side by side, in "
                            + means.layout().groups().size()
                            + " groups, so the gel's displacement between the groups means nothing. Tracks, centroids and the movie have their real places.");
        } else if (means.inOwnFrame && !means.seen.crawls()) {
            warnings.add(
                    means.colony
                            ? "The cells went so far that the lattice followed them. Their shapes are those of the last moment, and are given round the origin, with their mean traction."
                            : "The cell went so far that the lattice followed it. Its mean shape and traction are in its own frame, with the centroid at the origin.");
        } else if (means.showsLastMoment && !means.seen.crawls()) {
            warnings.add(
                    "The cells wandered during the averaging, so shapes, arcs and the places of junctions are those of the last moment, with its thermal noise. Sizes, forces and the numbers of junctions are means.");
        } else if (!means.colony && !means.inOwnFrame && means.wanders()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The cell wandered by %.2g um about its mean place, which blurs its mean shape and lowers its mean traction. Give a shorter run.average. A cell with room to move is averaged in its own frame if it has an active term, even one of no strength.",
                    means.scatter(0)));
        }
    }

    private void ofMovingCells(List<String> warnings) {
        double[] areas = means.blocks.stream()
                .mapToDouble(sample -> sample.sum(SampleBlock::area))
                .toArray();
        if (areas[0]
                < (1 - SPREADING)
                        * Arrays.stream(areas).skip(areas.length / 2).min().orElseThrow()) {
            warnings.add((means.colony ? "The cells were" : "The cell was")
                    + " still spreading when the averaging began. Give more run.sweeps.");
        }
        boolean atEdge = Status.of(result.status()) == Status.REACHED_EDGE;
        if (means.blocks.get(areas.length - 1).sum(SampleBlock::adhesiveArea) == 0
                || (atEdge && !means.model.region().endless())) {
            warnings.add((means.colony ? "A" : "The")
                    + " cell has been pulled off the pattern. Weaken what drives it, or raise the adhesion.");
        } else if (atEdge) {
            warnings.add(
                    means.model.population().hasGeneralTerms()
                            ? "The lattice does not follow a cell that has a general term."
                            : "The lattice follows the cell, but does not grow. If the cell spreads without end, add a term that holds its area.");
        }
        if (!means.colony
                && means.inOwnFrame
                && result.contours().stream().filter(part -> part.area() > 0).count() > 1) {
            warnings.add(
                    "The cell is whole, but its shapes differ so much that their mean falls into pieces. See the movie for them.");
        }
        means.track().ifPresent(track -> warnings.addAll(track.warnings()));
    }

    private void ofJunctions(List<String> warnings) {
        // kT/a, in nN.
        double thermal =
                means.seen.sampling().thermalEnergy() / means.model.grid().spacing();
        result.junctions().stream()
                .map(junction -> junction.tension().mean())
                .filter(tension -> tension <= 0
                        || thermal / tension > Softening.HOTTEST + 0.01
                        || thermal / tension < Softening.COLDEST - 0.01)
                .findFirst()
                .ifPresent(tension -> warnings.add(String.format(
                        Locale.ROOT,
                        "A junction's tension is %.3g nN, outside %.3g to %.3g nN, where the softening at this temperature is measured; it %s.",
                        tension,
                        thermal / Softening.HOTTEST,
                        thermal / Softening.COLDEST,
                        tension < thermal / Softening.HOTTEST
                                ? "frays, and its length and shape are off. Lower the contact's adhesion or update.temperature"
                                : "sticks to the lattice. Raise update.temperature")));
    }
}
