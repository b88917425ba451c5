package org.micropotts.plugins.energy.formula;

import org.micropotts.api.energy.Clock;

/** A formula or a part of one. */
@FunctionalInterface
interface Expression {
    /** The view is the one that the formula's {@link Kind} receives. */
    double at(Clock view);

    /** A part without variables, worked out once. */
    record Constant(double value) implements Expression {
        @Override
        public double at(Clock view) {
            return value;
        }
    }
}
