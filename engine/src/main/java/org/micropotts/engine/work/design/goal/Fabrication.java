package org.micropotts.engine.work.design.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.work.mask.MaskArray;

/** The limits that making the mask sets to a pattern. */
public record Fabrication(
        @Param(unit = "um", above = 0, description = "The least width of a line or dot; in a free form by default 2 um")
        @Nullable
        Double lineWidth,

        @Param(unit = "um", above = 0, description = "The least width of a gap or hole") @Nullable
        Double gap,

        @Param(
                unit = "um",
                above = 0,
                description = "The greatest width and height; of a free form without a shape to match by default 50 um")
        @Nullable
        Double size,

        @Param(description = "The pattern's area in um^2, written like a goal") @Nullable
        Node adhesiveArea) {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double AREA_TOLERANCE = 0.01;

    /** In µm: what an array keeps free between neighbours, if no gap is given. */
    private static final double BETWEEN_COPIES = 1;

    /** These limits, with the size capped. */
    public Fabrication within(double greatest) {
        return new Fabrication(lineWidth, gap, size == null ? greatest : Math.min(size, greatest), adhesiveArea);
    }

    /** These limits, with a size that keeps the copies of an array apart. */
    public Fabrication within(MaskArray array) {
        double room = array.pitch() - Objects.requireNonNullElse(gap, BETWEEN_COPIES);
        if (array.repeats() && room <= 0) {
            throw new ParameterException("array.pitch", "it leaves no room for a pattern beside the gap");
        }
        return array.repeats() ? within(room) : this;
    }

    /** The limits as goals on the pattern of a variant. */
    public List<Goal> goals(String variant, Binder binder) {
        List<Goal> goals = new ArrayList<>();
        if (lineWidth != null) {
            goals.add(limit(
                    "line-width",
                    WantedValue.bounds(lineWidth, INFINITE),
                    variant,
                    cell -> cell.clearances().line()));
        }
        if (gap != null) {
            goals.add(limit(
                    "gap",
                    WantedValue.bounds(gap, INFINITE),
                    variant,
                    cell -> cell.clearances().gap()));
        }
        if (size != null) {
            goals.add(limit("size", WantedValue.bounds(-INFINITE, size), variant, Fabrication::sizeOf));
        }
        if (adhesiveArea != null) {
            try {
                WantedValue.read(adhesiveArea, "um^2", AREA_TOLERANCE, binder, "design.fabrication.adhesive-area")
                        .ifPresent(wanted -> goals.add(limit("adhesive-area", wanted, variant, Fabrication::areaOf)));
            } catch (InputException refusal) {
                throw new ParameterException("fabrication.adhesive-area", String.valueOf(refusal.getMessage()));
            }
        }
        return goals;
    }

    /** Rounds the measure to 0.01 µm, the accuracy of the pattern's edge, or a line of just the least width could fail. */
    private static Goal limit(String key, WantedValue wanted, String variant, ToDoubleFunction<TrialCell> measure) {
        return Goal.of(
                Goal.FABRICATION + key, wanted, variant, cell -> Math.rint(100 * measure.applyAsDouble(cell)) / 100);
    }

    private static double areaOf(TrialCell cell) {
        return WantedShape.area(cell.scenario().model().pattern().contours());
    }

    /**
     * The tighter of two upper bounds: the region's own, which is loose if it is turned, and that of the sampled edge
     * plus one spacing, since sampling cuts off tips.
     */
    private static double sizeOf(TrialCell cell) {
        Model model = cell.scenario().model();
        Bounds stated = model.region().bounds().orElseThrow();
        Bounds sampled = model.pattern().contours().stream()
                .map(Contour::bounds)
                .reduce(Bounds::union)
                .orElseThrow()
                .grown(model.grid().spacing());
        return Math.max(Math.min(stated.width(), sampled.width()), Math.min(stated.height(), sampled.height()));
    }
}
