package org.micropotts.plugins.energy.formula;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * What a formula can read of the scenario.
 *
 * @param young the gel's modulus in kPa, asked only if the formula names it
 */
record Substrate(Optional<GreyField> grey, DoubleSupplier young) {
    /** For a formula that is checked, but not evaluated. */
    static final Substrate UNKNOWN = new Substrate(Optional.empty(), () -> Double.NaN);
}
