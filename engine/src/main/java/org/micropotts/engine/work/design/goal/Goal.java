package org.micropotts.engine.work.design.goal;

import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * A number that is measured on the cells of a design, and what it should be.
 *
 * @param measure takes the cells by their variants' names
 * @param outlines the wanted shape by variant, if that is the goal
 */
public record Goal(
        String name,
        WantedValue wanted,
        ToDoubleFunction<Map<String, TrialCell>> measure,
        Map<String, WantedShape> outlines) {
    /** Begins the names of the goals that concern the pattern, and not the cell. */
    static final String FABRICATION = "fabrication.";

    /** A goal on one variant's cell. */
    static Goal of(String name, WantedValue wanted, String variant, ToDoubleFunction<TrialCell> measure) {
        return new Goal(name, wanted, of(variant, measure), Map.of());
    }

    static ToDoubleFunction<Map<String, TrialCell>> of(String variant, ToDoubleFunction<TrialCell> measure) {
        return cells -> measure.applyAsDouble(Objects.requireNonNull(cells.get(variant)));
    }

    /** Whether it is a limit of fabrication. */
    public boolean isFabricationLimit() {
        return name.startsWith(FABRICATION);
    }
}
