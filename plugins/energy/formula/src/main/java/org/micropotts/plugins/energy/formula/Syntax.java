package org.micropotts.plugins.energy.formula;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.SyntaxTree;

/** Parsington, set to read mathematics and not Java. */
final class Syntax {
    private static final int LONGEST = 2000;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** A sign binds as tightly as a power, or Parsington would take {@code a * b^-c} for {@code a^b * -c}. */
    private static final List<Operator> OPERATORS = List.of(
            Operators.PARENS,
            Operators.POW,
            sign("-"),
            sign("+"),
            Operators.MUL,
            Operators.DIV,
            Operators.MOD,
            Operators.ADD,
            Operators.SUB,
            Operators.LESS_THAN,
            Operators.LESS_THAN_OR_EQUAL,
            Operators.GREATER_THAN,
            Operators.GREATER_THAN_OR_EQUAL,
            Operators.EQUAL,
            Operators.NOT_EQUAL,
            Operators.LOGICAL_AND,
            Operators.LOGICAL_OR);

    private Syntax() {}

    static SyntaxTree parse(String key, String typed) {
        if (typed.length() > LONGEST) {
            throw new ParameterException(key, "the formula is longer than " + LONGEST + " characters");
        }
        String text = plain(typed);
        Decimal reader = new Decimal(new ExpressionParser(OPERATORS), text);
        try {
            var tokens = reader.parsePostfix();
            SyntaxTree tree = new SyntaxTree(tokens);
            if (tokens.isEmpty()) {
                return tree;
            }
            throw new ParameterException(key, "expected one formula");
        } catch (NoSuchElementException e) {
            throw new ParameterException(key, "the formula is incomplete: a number or name is missing");
        } catch (IllegalArgumentException e) {
            String rest = reader.rest();
            throw new ParameterException(
                    key,
                    String.valueOf(e.getMessage()).startsWith("Mismatched")
                            ? "the formula's brackets do not match"
                            : "the formula cannot be read at '" + rest
                                    + "'; write * between factors and a point in decimals, and no units");
        }
    }

    /** Takes the ways in which people type and paste mathematics. */
    private static String plain(String typed) {
        return typed.replaceAll("(?i)\\badhesive[- ]?area\\b", "adhesive_area")
                .replaceAll("\\bgray\\b", "grey")
                .replaceAll("[·×⋅]", "*")
                .replaceAll("[−–]", "-")
                .replace("**", "^")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace('\u00a0', ' ')
                .strip();
    }

    private static Operator sign(String symbol) {
        return new Operator(symbol, 1, Operator.Associativity.RIGHT, Operators.POW.getPrecedence());
    }

    /** Java's literals would make 010 eight, and -2^2 four. */
    private static final class Decimal extends ParseOperation {
        private int lastStart;

        Decimal(ExpressionParser parser, String text) {
            super(parser, text);
        }

        @Override
        protected @Nullable Object parseLiteral() {
            lastStart = pos.get();
            Matcher number = NUMBER.matcher(expression).region(pos.get(), expression.length());
            return !infix && number.lookingAt()
                    ? Double.valueOf(parseToken(number.group().length()))
                    : null;
        }

        String rest() {
            return expression.substring(lastStart);
        }
    }
}
