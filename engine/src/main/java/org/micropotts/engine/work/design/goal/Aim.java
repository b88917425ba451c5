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
public record Aim(Kind kind, double lower, double upper, double tolerance, double weight) {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** Bounds outweigh values, and values outweigh extremes. */
    private static final double COST_OF_BOUNDS = 100;

    private static final double COST_OF_VALUES = 10;

    /** The forms of an aim. */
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

    static Aim bounds(double lower, double upper) {
        return new Aim(Kind.BOUNDS, lower, upper, 0, 1);
    }

    /**
     * Reads a number, {@code most}, {@code least}, {@code [min, max]} or the long form. Nothing if the binder took a fault.
     *
     * @param tolerance that of a value, unless it gives its own
     */
    static Optional<Aim> read(Node node, String unit, double tolerance, Binder binder, String path) {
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

    private static Aim of(Settings given, String unit, double tolerance) {
        Node value = given.value();
        String word = value instanceof Node.Scalar scalar ? scalar.text() : "";
        boolean extreme = Names.same(word, "most") || Names.same(word, "least");
        if (value != null && !extreme) {
            double number = number(value, unit);
            return new Aim(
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
        return new Aim(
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

    /** Whether there is no end to doing better. */
    public boolean isExtreme() {
        return kind == Kind.MOST || kind == Kind.LEAST;
    }

    /** How far a value is off, as a part of what was asked for; if that is 0, as a part of the scale. */
    double miss(double value, double scale) {
        double nearest = Math.max(lower, Math.min(upper, value));
        return Math.abs(value - nearest) / (nearest == 0 ? scale : Math.abs(nearest));
    }

    /**
     * That of a value is round within the tolerance, so that it can yield a little to the other goals.
     *
     * @param slack the miss up to which that of a bound is round too
     */
    double cost(double value, double scale, double slack) {
        double miss = miss(value, scale);
        return weight
                * switch (kind) {
                    case VALUE -> COST_OF_VALUES * (StrictMath.hypot(miss, tolerance / 2) - tolerance / 2);
                    case BOUNDS -> COST_OF_BOUNDS * (StrictMath.hypot(miss, slack) - slack);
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
