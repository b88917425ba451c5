package org.micropotts.engine.model.energy;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.micropotts.api.energy.Tensions;

/** The continuum theory of a free arc: σ·R = λs + λe(L, d). For the TEM this is Eq. 1 of Albert and Schwarz (2014). */
public final class ArcBalance {
    private static final int STEPS_PER_RIGHT_ANGLE = 32;

    private ArcBalance() {}

    /** The radius of the flattest arc in balance, if there is one. */
    public static OptionalDouble radius(Energy energy, Tensions tensions, double span) {
        DoubleUnaryOperator excess = halfAngle -> {
            double radius = span / (2 * StrictMath.sin(halfAngle));
            return (tensions.line() + energy.elasticTension(2 * radius * halfAngle, span)) / radius
                    - tensions.surface();
        };
        double low = 0;
        for (int step = 1; tensions.surface() > 0 && span > 0 && step < 2 * STEPS_PER_RIGHT_ANGLE; step++) {
            double high = step * Math.PI / (2 * STEPS_PER_RIGHT_ANGLE);
            if (excess.applyAsDouble(high) >= 0) {
                for (int i = 0; i < 40; i++) {
                    double middle = (low + high) / 2;
                    if (excess.applyAsDouble(middle) >= 0) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return OptionalDouble.of(span / (2 * StrictMath.sin(high)));
            }
            low = high;
        }
        return OptionalDouble.empty();
    }
}
