package org.micropotts.engine.work.design.goal;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;

/**
 * What a number should be.
 *
 * @param lower equal to {@code upper} for a value, and infinite where there is no bound
 * @param tolerance the relative miss at which a value still counts as met
 */
public record WantedValue(Kind kind, double lower, double upper, double tolerance, double weight) {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** Bounds outweigh values, and values outweigh extremes. */
    private static final double COST_OF_BOUNDS = 100;

    private static final double COST_OF_VALUES = 10;

    /** The forms that a goal can take. */
    public enum Kind {
        VALUE,
        BOUNDS,
        MOST,
        LEAST
    }

    /** The long form in a scenario. */
    record Settings(
            @Param(description = "A number, most or least") @Nullable
            Node value,

            @Param(description = "The least that is allowed") @Nullable
            Node min,

            @Param(description = "The most that is allowed") @Nullable
            Node max,

            @Param(above = 0, max = 1, description = "Relative miss at which a value counts as met") @Nullable
            Double tolerance,

            @Param(defaultValue = "1", above = 0, description = "Weight beside the other goals")
            double weight) {
        Settings {
            if ((value == null) == (min == null && max == null)) {
                throw new ParameterException("", "expected either a value, or bounds as min and max");
            }
        }
    }

    static WantedValue bounds(double lower, double upper) {
        return new WantedValue(Kind.BOUNDS, lower, upper, 0, 1);
    }

    /**
     * Reads a number, {@code most}, {@code least}, {@code [min, max]} or the long form. Nothing if the long form has a
     * fault, which the binder then holds.
     *
     * @param tolerance that of a value, unless it gives its own
     */
    static Optional<WantedValue> read(Node node, String unit, double tolerance, Binder binder, String path) {
        if (node instanceof Node.Mapping) {
            return binder.bind(Settings.class, node, path).map(given -> of(given.value(), unit, tolerance));
        }
        return Optional.of(of(
                node instanceof Node.Sequence list && list.items().size() == 2
                        ? new Settings(null, list.items().get(0), list.items().get(1), null, 1)
                        : new Settings(node, null, null, null, 1),
                unit,
                tolerance));
    }

    private static WantedValue of(Settings given, String unit, double tolerance) {
        Node value = given.value();
        String word = value instanceof Node.Scalar scalar ? scalar.text() : "";
        boolean extreme = Names.same(word, "most") || Names.same(word, "least");
        if (value != null && !extreme) {
            double number = number(value, unit);
            return new WantedValue(
                    Kind.VALUE,
                    number,
                    number,
                    Objects.requireNonNullElse(given.tolerance(), tolerance),
                    given.weight());
        }
        if (given.tolerance() != null) {
            throw new ParameterException("tolerance", "only a number has a tolerance");
        }
        double lower = given.min() == null ? -INFINITE : number(given.min(), unit);
        double upper = given.max() == null ? INFINITE : number(given.max(), unit);
        if (lower > upper) {
            throw new InputException("expected the lower bound first");
        }
        return new WantedValue(
                !extreme ? Kind.BOUNDS : Names.same(word, "most") ? Kind.MOST : Kind.LEAST,
                lower,
                upper,
                0,
                given.weight());
    }

    private static double number(Node node, String unit) {
        if (node instanceof Node.Scalar scalar && scalar.text().matches("[-+−.]*\\d.*")) {
            return Units.parse(scalar.text(), unit);
        }
        throw new InputException(
                "expected a number, most, least, [min, max] or {min: NUMBER}, found " + node.describe());
    }

    /** Whether it asks for the most or the least, so that no result is good enough to stop at. */
    public boolean isExtreme() {
        return kind == Kind.MOST || kind == Kind.LEAST;
    }

    /** The distance of a value from the nearest that is wanted, relative to that one, or to the scale if that one is 0. */
    double miss(double value, double scale) {
        double nearest = Math.max(lower, Math.min(upper, value));
        return Math.abs(value - nearest) / (nearest == 0 ? scale : Math.abs(nearest));
    }

    /**
     * The cost of a result. It is linear in the miss, but quadratic within the tolerance, so that a value can yield a
     * little to other goals.
     *
     * @param softness the miss up to which the cost of a bound is quadratic too
     */
    double cost(double value, double scale, double softness) {
        double miss = miss(value, scale);
        return weight
                * switch (kind) {
                    case VALUE -> COST_OF_VALUES * (StrictMath.hypot(miss, tolerance / 2) - tolerance / 2);
                    case BOUNDS -> COST_OF_BOUNDS * (StrictMath.hypot(miss, softness) - softness);
                    case MOST -> -value / scale;
                    case LEAST -> value / scale;
                };
    }

    /** In words. */
    public String describe() {
        return switch (kind) {
            case VALUE -> Units.format(lower, "") + " within " + Units.rounded(100 * tolerance, "") + " %";
            case BOUNDS ->
                lower == -INFINITE
                        ? "at most " + Units.format(upper, "")
                        : upper == INFINITE
                                ? "at least " + Units.format(lower, "")
                                : Units.format(lower, "") + " to " + Units.format(upper, "");
            case MOST -> "most";
            case LEAST -> "least";
        };
    }
}
