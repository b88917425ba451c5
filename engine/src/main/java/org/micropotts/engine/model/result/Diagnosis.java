package org.micropotts.engine.model.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.geometry.Contours;

/** Warnings about a result that hold for any solver, each with its likely cause. */
public final class Diagnosis {
    /** In µm². A smaller island is a speck of an image. */
    private static final double LEAST_ISLAND = 0.5;

    /** A mean width 2·A/l in µm. The total force of a round cell of this radius, 35 µm², is 5 % too small. */
    private static final double NARROW_CELL = 3.34;

    private Diagnosis() {}

    /** Takes the tensions and the area of the cell at its start. */
    public static String detached(long sweep, Tensions tensions, double area) {
        return "The cell detached: it had shrunk to nothing by sweep " + sweep + ". "
                + causeOfDetachment(tensions, area);
    }

    /** A round cell grows if the adhesion outweighs σ + λs/r. */
    private static String causeOfDetachment(Tensions tensions, double area) {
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
        if (2 * Math.sqrt(area / Math.PI) < 1.1 * critical) {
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

    /** Of a general term. */
    public static String forceless(String term) {
        return "The term '" + term
                + "' moves the cell but gives no force, so the traction leaves it out. Give it forces, or write it as a whole-cell, per-arc, field or contour term, whose forces are derived.";
    }

    public static String reachedEdge(long sweep, Grid grid) {
        return String.format(
                Locale.ROOT,
                "The cell reached the edge of the lattice (%.4g × %.4g um) in sweep %d, and the run stopped there. Give a larger lattice.size.",
                grid.bounds().width(),
                grid.bounds().height(),
                sweep);
    }

    /** What the outline of a cell at the end of its run gives cause for. */
    public static List<String> ofCell(Model model, Contour outline) {
        List<String> warnings = new ArrayList<>();
        islandsLeftOut(model, outline).ifPresent(warnings::add);
        if (2 * outline.area() / outline.length() < NARROW_CELL) {
            warnings.add(
                    "The cell is not much wider than the 4 um over which each of its forces is spread. Opposite forces then cancel, and the total force is too small.");
        }
        return warnings;
    }

    private static Optional<String> islandsLeftOut(Model model, Contour outline) {
        List<Contour> islands = model.pattern().contours().stream()
                .filter(contour -> contour.area() > LEAST_ISLAND)
                .toList();
        if (islands.size() < 2
                || model.start().covers()
                || model.region().endless()
                || islands.stream()
                                .filter(island -> reachesInto(island, outline) || reachesInto(outline, island))
                                .count()
                        > 1) {
            return Optional.empty();
        }
        return Optional.of("The cell stayed on one of the pattern's " + islands.size()
                + " islands, as nothing draws it across a gap."
                + " To start it across all of them, give cell.cover: true.");
    }

    /** A warning if an island is on average narrower than the contour solver's edges. */
    public static Optional<String> tooFine(Model model) {
        double resolution = model.solver().edgeLength();
        return model.pattern().contours().stream()
                .filter(contour -> contour.area() > LEAST_ISLAND && 2 * contour.area() < resolution * contour.length())
                .findFirst()
                .map(island -> String.format(
                        Locale.ROOT,
                        "A part of the pattern is only about %.2g um wide, and the contour may have stepped over it. Give a finer solver.resolution.",
                        2 * island.area() / island.length()));
    }

    /** Judged by a sample of the first contour's points. */
    private static boolean reachesInto(Contour contour, Contour other) {
        List<Point> points = contour.points();
        return IntStream.range(0, 32).anyMatch(i -> Contours.encloses(other, points.get(i * points.size() / 32)));
    }
}
