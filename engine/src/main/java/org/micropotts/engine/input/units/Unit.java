package org.micropotts.engine.input.units;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A multiple of a product of powers of metre, newton, second and degree. The multiple is factor × 10^decade, so that
 * metric prefixes convert without rounding.
 */
record Unit(int decade, double factor, int length, int force, int time, int angle) {
    static final Unit ONE = new Unit(0, 1, 0, 0, 0, 0);

    private static final Unit METRE = new Unit(0, 1, 1, 0, 0, 0);
    private static final Unit NEWTON = new Unit(0, 1, 0, 1, 0, 0);
    private static final Unit SECOND = new Unit(0, 1, 0, 0, 1, 0);
    private static final Unit DEGREE = new Unit(0, 1, 0, 0, 0, 1);
    private static final Unit PASCAL = new Unit(0, 1, -2, 1, 0, 0);
    private static final Unit JOULE = new Unit(0, 1, 1, 1, 0, 0);
    private static final Pattern FACTOR =
            Pattern.compile("([*/]?) *(\\([^()]*\\)|[A-Za-z°%]+|1)(?: *\\^? *(-?\\d))? *");

    /** Reads a unit such as {@code nN/µm²}, {@code nN um^-2} or {@code 1/(um*s)}. */
    static Optional<Unit> parse(String text) {
        String plain = ascii(text);
        Matcher factor = FACTOR.matcher(plain);
        Unit product = ONE;
        for (int at = 0; at < plain.length(); at = factor.end()) {
            if (!factor.region(at, plain.length()).lookingAt()) {
                return Optional.empty();
            }
            String symbol = factor.group(2);
            boolean divides = factor.group(1).equals("/");
            boolean numerator = symbol.equals("1") && at == 0 && plain.startsWith("/", factor.end());
            boolean perPixel = divides && (symbol.equals("px") || symbol.equals("pixel"));
            Unit unit = numerator || perPixel
                    ? ONE
                    : symbol.startsWith("(")
                            ? parse(symbol.substring(1, symbol.length() - 1)).orElse(null)
                            : named(symbol);
            if (unit == null) {
                return Optional.empty();
            }
            int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
            product = product.times(unit, divides ? -power : power);
        }
        return Optional.of(product);
    }

    /** The text with the typographic forms of micro, powers and products replaced. */
    static String ascii(String text) {
        StringBuilder plain = new StringBuilder();
        for (char c : text.strip().replace("**", "^").toCharArray()) {
            int superscript = "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c);
            plain.append(
                    switch (c) {
                        case 'µ', 'μ', 'Μ' -> 'u';
                        case '·', '⋅', '×', '.' -> '*';
                        case '⁻' -> '-';
                        case 'º' -> '°';
                        default -> superscript < 0 ? c : Character.forDigit(superscript, 10);
                    });
        }
        return plain.toString();
    }

    boolean measuresSameAs(Unit other) {
        return length == other.length && force == other.force && time == other.time && angle == other.angle;
    }

    private Unit times(Unit other, int power) {
        return new Unit(
                decade + power * other.decade,
                factor * StrictMath.pow(other.factor, power),
                length + power * other.length,
                force + power * other.force,
                time + power * other.time,
                angle + power * other.angle);
    }

    private Unit scaled(int decades, double by) {
        return new Unit(decade + decades, factor * by, length, force, time, angle);
    }

    private static @Nullable Unit named(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "%" -> ONE.scaled(-2, 1);
            case "°", "deg", "degree", "degrees" -> DEGREE;
            case "rad" -> DEGREE.scaled(0, 180 / Math.PI);
            case "sec", "second", "seconds" -> SECOND;
            case "min", "minute", "minutes" -> SECOND.scaled(0, 60);
            case "h", "hour", "hours" -> SECOND.scaled(0, 3600);
            case "micron", "microns", "micrometer", "micrometers", "micrometre", "micrometres" -> METRE.scaled(-6, 1);
            case "inch" -> METRE.scaled(-4, 254);
            case "dyn" -> NEWTON.scaled(-5, 1);
            default -> prefixed(symbol);
        };
    }

    private static @Nullable Unit prefixed(String symbol) {
        Unit bare = base(symbol);
        if (bare != null) {
            return bare;
        }
        Unit unit = base(symbol.substring(1));
        if (unit == null) {
            return null;
        }
        // Case is ignored, except where it tells milli from mega.
        return switch (symbol.charAt(0)) {
            case 'a' -> unit.scaled(-18, 1);
            case 'f', 'F' -> unit.scaled(-15, 1);
            case 'p', 'P' -> unit.scaled(-12, 1);
            case 'n', 'N' -> unit.scaled(-9, 1);
            case 'u', 'U' -> unit.scaled(-6, 1);
            case 'm' -> symbol.equals("mpa") ? null : unit.scaled(-3, 1);
            case 'c', 'C' -> unit.scaled(-2, 1);
            case 'k', 'K' -> unit.scaled(3, 1);
            case 'M' -> symbol.equals("MPa") ? unit.scaled(6, 1) : null;
            case 'G' -> unit.scaled(9, 1);
            default -> null;
        };
    }

    private static @Nullable Unit base(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "m" -> METRE;
            case "n" -> NEWTON;
            case "s" -> SECOND;
            case "pa" -> PASCAL;
            case "j" -> JOULE;
            default -> null;
        };
    }
}
