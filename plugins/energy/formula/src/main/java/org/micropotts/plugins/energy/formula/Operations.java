package org.micropotts.plugins.energy.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;

/**
 * All that a formula can do. Every operand is always evaluated, so that the engine sees at once whether a formula reads
 * the clock. StrictMath gives the same bits on every machine.
 */
final class Operations {
    private static final String FUNCTIONS =
            "abs, sqrt, exp, log, log10, sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, floor, ceil, sign, step, hypot, pow, min, max, if";

    private Operations() {}

    static Expression apply(String key, String name, List<Expression> operands) {
        Expression result =
                switch (operands.size()) {
                    case 0 -> null;
                    case 1 -> unary(name, operands.get(0));
                    case 2 -> binary(name, operands.get(0), operands.get(1));
                    default -> several(key, name, operands);
                };
        if (result == null) {
            throw new ParameterException(
                    key,
                    List.of(FUNCTIONS.split(", ", -1)).contains(name)
                            ? name + " does not take " + operands.size()
                                    + (operands.size() == 1 ? " argument" : " arguments")
                            : "unknown function '" + name + "'; expected one of " + FUNCTIONS);
        }
        return result;
    }

    private static @Nullable Expression unary(String name, Expression a) {
        return switch (name) {
            case "+" -> a;
            case "-" -> view -> -a.at(view);
            case "abs" -> view -> Math.abs(a.at(view));
            case "sqrt" -> view -> Math.sqrt(a.at(view));
            case "exp" -> view -> StrictMath.exp(a.at(view));
            case "log", "ln" -> view -> StrictMath.log(a.at(view));
            case "log10" -> view -> StrictMath.log10(a.at(view));
            case "sin" -> view -> StrictMath.sin(a.at(view));
            case "cos" -> view -> StrictMath.cos(a.at(view));
            case "tan" -> view -> StrictMath.tan(a.at(view));
            case "asin" -> view -> StrictMath.asin(a.at(view));
            case "acos" -> view -> StrictMath.acos(a.at(view));
            case "atan" -> view -> StrictMath.atan(a.at(view));
            case "sinh" -> view -> StrictMath.sinh(a.at(view));
            case "cosh" -> view -> StrictMath.cosh(a.at(view));
            case "tanh" -> view -> StrictMath.tanh(a.at(view));
            case "floor" -> view -> Math.floor(a.at(view));
            case "ceil" -> view -> Math.ceil(a.at(view));
            case "sign" -> view -> Math.signum(a.at(view));
            case "step" -> view -> truth(a.at(view) >= 0);
            default -> null;
        };
    }

    private static @Nullable Expression binary(String name, Expression a, Expression b) {
        return switch (name) {
            case "+" -> view -> a.at(view) + b.at(view);
            case "-" -> view -> a.at(view) - b.at(view);
            case "*" -> view -> a.at(view) * b.at(view);
            case "/" -> view -> a.at(view) / b.at(view);
            case "%" -> view -> modulo(a.at(view), b.at(view));
            case "^", "pow" -> view -> power(a.at(view), b.at(view));
            case "<" -> view -> truth(a.at(view) < b.at(view));
            case "<=" -> view -> truth(a.at(view) <= b.at(view));
            case ">" -> view -> truth(a.at(view) > b.at(view));
            case ">=" -> view -> truth(a.at(view) >= b.at(view));
            case "==" -> view -> truth(a.at(view) == b.at(view));
            case "!=" -> view -> truth(a.at(view) != b.at(view));
            case "&&" -> view -> truth(a.at(view) != 0) * truth(b.at(view) != 0);
            case "||" -> view -> Math.max(truth(a.at(view) != 0), truth(b.at(view) != 0));
            case "min" -> view -> Math.min(a.at(view), b.at(view));
            case "max" -> view -> Math.max(a.at(view), b.at(view));
            case "atan2" -> view -> StrictMath.atan2(a.at(view), b.at(view));
            case "hypot" -> view -> StrictMath.hypot(a.at(view), b.at(view));
            default -> null;
        };
    }

    private static @Nullable Expression several(String key, String name, List<Expression> operands) {
        Expression first = operands.get(0);
        if (name.equals("min") || name.equals("max")) {
            return binary(name, first, apply(key, name, operands.subList(1, operands.size())));
        } else if (!name.equals("if") || operands.size() != 3) {
            return null;
        }
        Expression then = operands.get(1);
        Expression otherwise = operands.get(2);
        return view -> choose(first.at(view), then.at(view), otherwise.at(view));
    }

    private static double choose(double condition, double then, double otherwise) {
        return condition != 0 ? then : otherwise;
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    /** Periodic for negative values too, as stripes in x need. */
    private static double modulo(double value, double period) {
        return value - period * Math.floor(value / period);
    }

    private static double power(double base, double exponent) {
        return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }
}
