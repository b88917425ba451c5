package org.micropotts.engine.input.parameter;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Quantity;
import org.micropotts.engine.input.yaml.Node;

/**
 * The value that a parameter has in a scenario.
 *
 * @param value what the record received; null if it was left out
 * @param written the value in its declared unit, as it would be typed; null if it was left out
 */
public record Setting(
        Parameter parameter,
        @Nullable Object value,
        @Nullable Node written) {
    /** The value in the declared unit, if it is a single number. */
    public OptionalDouble number() {
        if (value instanceof Quantity quantity && quantity.word() == null) {
            return OptionalDouble.of(quantity.value());
        }
        return value instanceof Number number ? OptionalDouble.of(number.doubleValue()) : OptionalDouble.empty();
    }

    /** The unit of {@link #number()}; none for a {@link Quantity} that was written without one. */
    public String unit() {
        return value instanceof Quantity quantity && !quantity.hasUnit()
                ? ""
                : parameter.declared().unit();
    }
}
