package org.micropotts.engine.work.search;

import java.math.BigDecimal;
import java.math.MathContext;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Node;

/**
 * A parameter with its bounds. A fit searches in a coordinate z that is logarithmic unless the bounds admit negative values, and
 * whose unit is the step by which simulations probe the parameter.
 */
public record Unknown(String path, String unit, ParameterRole role, double lower, double upper, double start) {
    /** An interval that reaches this factor either way says next to nothing. */
    public static final double VAGUE_FACTOR = 3;

    /** Large enough that a change of shape stands out from the noise of a run. */
    private static final double LOG_STEP = 0.3;

    private static final int LEAST_STEPS_ACROSS = 5;

    /** Reads the bounds of a parameter. */
    public static Unknown of(String path, Setting setting, ParameterRole role, Node bounds) {
        Parameter parameter = setting.parameter();
        if (parameter.type() != ValueType.Simple.NUMBER && parameter.type() != ValueType.Simple.QUANTITY) {
            throw new InputException("only real numbers can be fitted, but this is " + parameter.expectation());
        }
        if (setting.number().isEmpty()) {
            throw new InputException("give it a value in the scenario, from which the fit can start");
        }
        if (!(bounds instanceof Node.Sequence list
                && list.items().size() == 2
                && list.items().get(0) instanceof Node.Scalar from
                && list.items().get(1) instanceof Node.Scalar to)) {
            throw new InputException("expected the bounds [lower, upper], found " + bounds.describe());
        }
        double lower = Units.parse(from.text(), setting.unit());
        double upper = Units.parse(to.text(), setting.unit());
        Param declared = parameter.declared();
        if (lower >= upper || lower < Math.max(declared.min(), declared.above()) || upper > declared.max()) {
            throw new InputException("expected a lower and a higher bound, each " + parameter.expectation());
        }
        lower = lower == declared.above() ? lower + 1e-4 * (upper - lower) : lower;
        return new Unknown(
                path,
                setting.unit(),
                role,
                lower,
                upper,
                Math.max(lower, Math.min(upper, setting.number().getAsDouble())));
    }

    private boolean isLogarithmic() {
        return lower >= 0;
    }

    /** Whether it is a force that is scaled along with the others, which one that may be negative is not. */
    public boolean isForce() {
        return role == ParameterRole.FORCE && isLogarithmic();
    }

    /** Added to the value before its logarithm is taken, so that a lower bound of 0 can be reached. */
    private double offset() {
        return lower == 0 ? Math.min(upper / 100, start > 0 ? start / 10 : upper) : 0;
    }

    /** The unit of z: a difference of the logarithm, or of the value itself. */
    private double step() {
        return isLogarithmic()
                ? Math.min(LOG_STEP, StrictMath.log((upper + offset()) / (lower + offset())) / LEAST_STEPS_ACROSS)
                : (upper - lower) / (2 * LEAST_STEPS_ACROSS);
    }

    public double z(double value) {
        return (isLogarithmic() ? StrictMath.log(value + offset()) : value) / step();
    }

    /** The value at z, within the bounds. */
    public double value(double z) {
        return Math.max(lower, Math.min(upper, isLogarithmic() ? StrictMath.exp(z * step()) - offset() : z * step()));
    }

    /** The value at z as it is reported, to six digits. */
    public double rounded(double z) {
        return Math.max(
                lower,
                Math.min(
                        upper,
                        new BigDecimal(value(z)).round(new MathContext(6)).doubleValue()));
    }

    /** d value / dz. */
    public double slope(double z) {
        return isLogarithmic() ? step() * StrictMath.exp(z * step()) : step();
    }

    /** The change of z for a small relative change of the value: dz / d ln(value). */
    public double perRelativeChange(double z) {
        return value(z) / slope(z);
    }

    /** The nearest z within the bounds. */
    public double clamp(double z) {
        return Math.max(z(lower), Math.min(z(upper), z));
    }

    /** Whether an interval around z says next to nothing, as it exceeds {@link #VAGUE_FACTOR} or both bounds. */
    public boolean isVague(double z, double halfWidth) {
        return !(halfWidth < Double.POSITIVE_INFINITY)
                || (isLogarithmic() && halfWidth * step() > StrictMath.log(VAGUE_FACTOR))
                || (z - halfWidth <= z(lower) && z + halfWidth >= z(upper));
    }
}
