package org.micropotts.engine.model.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.Status;

/**
 * A steady cell beside the continuum's.
 *
 * @param continuum the cell that comes from the same start, if it comes to rest
 * @param warnings on differences beyond the errors
 */
public record ContinuumCheck(Optional<CellResult> continuum, List<String> warnings) {
    /** For a cell that is not checked. */
    public static final ContinuumCheck NONE = new ContinuumCheck(Optional.empty(), List.of());

    private static final double TOLERANCE = 0.05;

    /** In standard errors. */
    private static final double BY_CHANCE = 2;

    /** In µm. A shorter arc comes and goes with the thermal roughness, so a cell may well lack it. */
    private static final double LEAST_SPAN = 4;

    /** The cause of a bias is judged by the sag in lattice spacings. */
    private static final double SHALLOW = 5;

    /** Compares a cell with the continuum from its start and, if they differ, with that from its own shape. */
    public static ContinuumCheck of(CellResult cell, ContinuumTwin twin) {
        Optional<CellResult> fromStart;
        Optional<CellResult> nearest;
        double spacing = twin.spacing();
        try {
            fromStart = twin.fromStartOf(cell);
            // An average too short for errors is one moment of a rough contour, and shows no bias.
            if (fromStart.isEmpty()
                    || Double.isNaN(cell.area().error())
                    || differences(cell, fromStart.get()).isEmpty()) {
                return new ContinuumCheck(fromStart.filter(ContinuumCheck::rests), List.of());
            }
            nearest = twin.fromShapeOf(cell);
        } catch (PluginFailure failure) {
            // The continuum may ask a term about sizes that the lattice never met.
            return new ContinuumCheck(
                    Optional.empty(),
                    List.of("The result could not be checked against the continuum. " + failure.getMessage()));
        }
        return new ContinuumCheck(
                fromStart.filter(ContinuumCheck::rests),
                explain(cell, fromStart.get(), nearest.orElseThrow(), spacing));
    }

    private static boolean rests(CellResult cell) {
        return Status.of(cell.status()) == Status.STEADY;
    }

    private static List<String> explain(CellResult cell, CellResult fromStart, CellResult nearest, double spacing) {
        if (!rests(nearest)) {
            return List.of("In the continuum a cell of this shape does not come to rest, but ends " + nearest.status()
                    + "; the lattice may be holding it. Compare a finer lattice.spacing, and solver: contour.");
        }
        List<String> bias = differences(cell, nearest);
        boolean sameMinimum =
                rests(fromStart) && differences(nearest, fromStart).isEmpty();
        String otherwise = rests(fromStart)
                ? "another local minimum than the continuum reaches from the same start ("
                        + String.join("; ", differences(cell, fromStart)) + ")."
                : "a shape that the continuum does not reach from the same start, where it ends " + fromStart.status()
                        + ".";
        if (bias.isEmpty()) {
            return sameMinimum
                    ? List.of()
                    : List.of(
                            "The cell rests in " + otherwise
                                    + " That is no bias: its shape is in balance too, and chance or the speed of spreading chose it. Try other seeds, or cell.cover: true.");
        }
        String biased =
                "The lattice biases this result: " + String.join("; ", bias) + ". " + cause(cell, nearest, spacing);
        return List.of(
                sameMinimum
                        ? biased + " Take solver: contour for these values, or a finer lattice.spacing."
                        : biased
                                + " Those values are of this cell once the continuum has relaxed it, as solver: contour does with cell.from. It is near a threshold between shapes, and rests in "
                                + otherwise);
    }

    /** Each in a few words. */
    private static List<String> differences(CellResult cell, CellResult continuum) {
        List<String> found = new ArrayList<>();
        if (Status.of(continuum.status()).lostCell()) {
            return List.of("there it ends " + continuum.status());
        }
        compare("the area", cell.area(), continuum.area(), "um^2").ifPresent(found::add);
        if (hasArcWithoutTwin(cell, continuum) || hasArcWithoutTwin(continuum, cell)) {
            found.add("its arcs lie elsewhere, " + cell.arcs().size() + " against "
                    + continuum.arcs().size() + " in the continuum");
        } else {
            cell.arcs().stream()
                    .flatMap(arc -> twinOf(arc, continuum)
                            .filter(twin ->
                                    Math.max(arc.span().mean(), twin.span().mean()) >= LEAST_SPAN)
                            .flatMap(twin -> compare("an arc's radius", arc.radius(), twin.radius(), "um")
                                    .or(() -> compare("an arc's span", arc.span(), twin.span(), "um")))
                            .stream())
                    .findFirst()
                    .ifPresent(found::add);
        }
        compare(
                        "the total force",
                        cell.traction().orElseThrow().total(),
                        continuum.traction().orElseThrow().total(),
                        "nN")
                .ifPresent(found::add);
        return found;
    }

    /** An error of NaN allows any difference. */
    private static boolean differ(Estimate found, Estimate limit) {
        return Math.abs(found.mean() - limit.mean())
                > Math.hypot(TOLERANCE * limit.mean(), BY_CHANCE * found.error()) + 1e-9;
    }

    private static Optional<String> compare(String name, Estimate found, Estimate limit, String unit) {
        return !differ(found, limit)
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%s is %.4g %s against %.4g in the continuum",
                        name,
                        found.mean(),
                        unit,
                        limit.mean()));
    }

    private static boolean hasArcWithoutTwin(CellResult cell, CellResult other) {
        return cell.arcs().stream()
                .anyMatch(arc ->
                        arc.span().mean() >= LEAST_SPAN && twinOf(arc, other).isEmpty());
    }

    /** The other cell's arc in the same place. */
    private static Optional<MeanArc> twinOf(MeanArc arc, CellResult other) {
        ToDoubleFunction<MeanArc> distance =
                twin -> twin.arc().start().minus(arc.arc().start()).length()
                        + twin.arc().end().minus(arc.arc().end()).length();
        return other.arcs().stream()
                .min(Comparator.comparingDouble(distance))
                .filter(twin -> distance.applyAsDouble(twin)
                        < 0.7 * Math.max(arc.span().mean(), twin.span().mean()));
    }

    private static String cause(CellResult cell, CellResult continuum, double spacing) {
        for (MeanArc arc : continuum.arcs()) {
            Optional<MeanArc> twin = twinOf(arc, cell);
            if (twin.isEmpty() || differ(twin.get().span(), arc.span())) {
                return "Where an arc grazes the pattern's edge, the lattice misplaces its anchor.";
            }
            double sag = arc.radius().mean() * (1 - Math.cos(arc.arc().halfAngle()));
            if (sag < SHALLOW * spacing && differ(twin.get().radius(), arc.radius())) {
                return String.format(
                        Locale.ROOT,
                        "That arc sags by only %.1f sites, so thermal roughness distorts it.",
                        sag / spacing);
            }
        }
        return "Thermal motion keeps the contour about a site off the pattern, or the spacing is too coarse for the pattern's lines or the cell's curves.";
    }
}
