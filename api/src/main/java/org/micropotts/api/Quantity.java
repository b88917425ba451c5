package org.micropotts.api;

import org.jspecify.annotations.Nullable;

/**
 * A parameter whose meaning depends on how it is written: as a plain number, with a unit, or as one of the
 * {@link Param#words() declared words}.
 *
 * @param value the number, converted to the declared unit if it had one; NaN for a word
 * @param hasUnit whether a unit was written
 * @param word the word, or null for a number
 */
public record Quantity(
        double value, boolean hasUnit, @Nullable String word) {
    /**
     * Makes a plain number.
     *
     * @param value the number
     * @return it, without a unit
     */
    public static Quantity plain(double value) {
        return new Quantity(value, false, null);
    }

    /**
     * Makes a number with a unit.
     *
     * @param value the number in the declared unit
     * @return it, with that unit
     */
    public static Quantity withUnit(double value) {
        return new Quantity(value, true, null);
    }
}
