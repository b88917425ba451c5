package org.micropotts.engine.model.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.energy.ContourTerms;
import org.micropotts.engine.model.energy.Energy;

/** Where a result cannot do justice to some of the terms: the theory of circular arcs, and the balance of forces. */
final class TermLimits {
    private static final int SAMPLES = 8;

    /** A net force of this part of the total is more than either solver leaves by itself. */
    private static final double UNBALANCED = 0.02;

    private TermLimits() {}

    /** Whether σ·R = λs + λe takes all that acts on the arcs into account. */
    static boolean haveTheory(Energy energy, List<MeanArc> arcs) {
        return !energy.isUneven()
                && energy.generalTerms().isEmpty()
                && energy.activeTerms().isEmpty()
                && !(energy.hasFields()
                        && arcs.stream()
                                .flatMap(TermLimits::along)
                                .anyMatch(at -> energy.density(at.x(), at.y(), false) != 0));
    }

    private static Stream<Point> along(MeanArc arc) {
        return IntStream.range(1, SAMPLES).mapToObj(i -> arc.arc().at((double) i / SAMPLES));
    }

    /** The cell must not be gone. */
    static List<String> warnings(Energy energy, CellResult cell) {
        List<String> warnings = new ArrayList<>();
        if (energy.fibreStress().outweighs(cell.tensions().surface())
                && cell.area().mean() > cell.adhesiveArea().mean() + 1) {
            warnings.add(
                    "The surface tension is negative or next to nothing beside the directed stress, so no arc can balance the fibres' pull along it. Shape and forces of the arcs are not to be trusted; add an area term.");
        }
        ContourTerms contour = energy.contourTerms();
        if (contour.readPosition() || contour.readClock()) {
            List<Point> outline = cell.contours().isEmpty()
                    ? List.of()
                    : cell.contours().get(0).points();
            IntStream.range(0, outline.isEmpty() ? 0 : SAMPLES)
                    .mapToObj(i -> outline.get(i * outline.size() / SAMPLES))
                    .flatMap(at -> contour.facets(cell.tensions().line(), at, true).stream())
                    .findFirst()
                    .ifPresent(cause -> warnings.add("The shape is not to be trusted: " + cause + "."));
        }
        if (contour.readPosition() || energy.hasFields()) {
            Traction traction = cell.traction().orElseThrow();
            double net = traction.net().length();
            // A single moment of a rough contour has no error, and is out of balance anyway.
            if (!Double.isNaN(traction.total().error())
                    && net
                            > UNBALANCED
                                    * Math.max(
                                            traction.total().mean(),
                                            cell.tensions().line())) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The traction has a net force of %.3g nN. A term that depends on the place acts within the cell or on its free edges, and the traction leaves that part out.",
                        net));
            }
        }
        return warnings;
    }
}
