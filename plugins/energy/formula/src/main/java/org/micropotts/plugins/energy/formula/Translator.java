package org.micropotts.plugins.energy.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.Clock;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Tokens;

/** Turns the syntax tree of one formula into an {@link Expression}, and finds its kind. */
final class Translator {
    private static final Map<String, Double> NUMBERS = Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);

    private final String key;
    private final Map<String, Double> constants;
    private final Substrate substrate;
    private final Set<String> names = new HashSet<>();
    private Kind kind;
    private String decidedBy;

    Translator(String key, Kind kind, Map<String, Double> constants, Substrate substrate) {
        this.key = key;
        this.kind = kind;
        this.decidedBy = key;
        this.constants = constants;
        this.substrate = substrate;
    }

    Compiled translate(String text) {
        for (String name : constants.keySet()) {
            if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
                throw new ParameterException(
                        "constants." + name, "a name has letters, digits and _ only, and starts with a letter");
            } else if (Variable.named(name)
                    .filter(variable -> !variable.yieldsToConstant())
                    .isPresent()) {
                throw new ParameterException("constants." + name, "this is the name of a variable; choose another");
            }
        }
        Expression expression = translate(Syntax.parse(key, text));
        return new Compiled(expression, kind, Set.copyOf(names));
    }

    private Expression translate(SyntaxTree tree) {
        Object token = tree.token();
        if (token instanceof Double number) {
            return constant(number, "a number");
        } else if (Tokens.isVariable(token)) {
            return name(token.toString());
        } else if (token instanceof Group) {
            if (tree.count() != 1) {
                throw new ParameterException(key, "expected one value in brackets; decimals take a point");
            }
            return translate(tree.child(0));
        } else if (token instanceof Function) {
            String name = tree.child(0).token().toString();
            if (!Tokens.isVariable(tree.child(0).token())
                    || constants.containsKey(name)
                    || Variable.named(name).isPresent()) {
                throw new ParameterException(key, "write * before a bracket that is a factor");
            }
            return apply(name, tree.child(1));
        }
        if (isComparison(tree) && isComparison(tree.child(0))) {
            throw new ParameterException(key, "comparisons do not chain; write a < b && b < c");
        }
        return apply(((Operator) token).getToken(), tree);
    }

    private static boolean isComparison(SyntaxTree tree) {
        return tree.token() instanceof Operator operator
                && Set.of("<", "<=", ">", ">=").contains(operator.getToken());
    }

    private Expression apply(String operation, SyntaxTree operands) {
        List<Expression> arguments = new ArrayList<>();
        for (int i = 0; i < operands.count(); i++) {
            arguments.add(translate(operands.child(i)));
        }
        Expression result = Operations.apply(key, operation, arguments);
        return arguments.stream().allMatch(Expression.Constant.class::isInstance)
                ? constant(result.at(new Timeless(0, 0)), "the result of " + operation)
                : result;
    }

    private Expression constant(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new ParameterException(key, what + " is " + value);
        }
        return new Expression.Constant(value);
    }

    private Expression name(String name) {
        Double number = constants.containsKey(name) ? constants.get(name) : NUMBERS.get(name);
        if (number != null) {
            names.add(name);
            return new Expression.Constant(number);
        }
        Variable variable = Variable.named(name).filter(this::isKnown).orElseThrow(() -> unknown(name));
        if (!variable.belongsTo(kind)) {
            if (variable.kind() == Kind.CONTOUR) {
                throw new ParameterException(
                        key, name + " belongs to " + Kind.CONTOUR.meaning() + "; give the formula as per-length");
            } else if (kind != Kind.ANY) {
                throw new ParameterException(
                        key,
                        name + " belongs to " + variable.kind().meaning() + ", but " + decidedBy + " to "
                                + kind.meaning() + "; write a term for each");
            }
            kind = variable.kind();
            decidedBy = name;
        }
        names.add(name);
        return variable.reader(substrate);
    }

    /** A term knows the variables of all kinds of term, to say why they do not mix. */
    private boolean isKnown(Variable variable) {
        return kind == Kind.MEASURE ? variable.belongsTo(kind) : variable.kind() != Kind.MEASURE;
    }

    private ParameterException unknown(String name) {
        Stream<String> variables =
                Arrays.stream(Variable.values()).filter(this::isKnown).map(Variable::label);
        return new ParameterException(
                key,
                "unknown name '" + name + "'; add it to constants, or use one of "
                        + Stream.concat(constants.keySet().stream(), variables).collect(Collectors.joining(", ")));
    }

    /** What a part without variables is evaluated with. */
    private record Timeless(long sweep, double time) implements Clock {}
}
