package org.micropotts.engine.input.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.micropotts.api.InputException;
import org.micropotts.api.Quantity;

/** Reads and writes numbers with units. Each fault is an {@link InputException} that says what was expected. */
public final class Units {
    private static final int LONGEST = 200;
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d[\\d_]*(?:[.,]\\d*)?|[.,]\\d+))(?:[eE]([+-]?\\d{1,4})| *[x×*·] *10\\^([+-]?\\d{1,4}))? *(.*)");

    private Units() {}

    /**
     * Reads a finite number and converts it.
     *
     * @param text such as {@code 5kPa}, {@code 0,7 mN/m} or {@code 3e-8}
     * @param unit the unit of the result and of a bare number; empty for a pure number
     */
    public static double parse(String text, String unit) {
        return quantity(text, unit).value();
    }

    /** Like {@link #parse}, and tells whether a unit was written. */
    public static Quantity quantity(String text, String unit) {
        Matcher parts = split(text, unit);
        double value = converted(parts, text, unit).doubleValue();
        if (!Double.isFinite(value)) {
            throw new InputException("expected a finite number, found '" + text + "'");
        }
        return new Quantity(value, !parts.group(4).isEmpty(), null);
    }

    /** Reads a whole number exactly; {@code 2e4} is one. */
    public static long whole(String text, String unit) {
        BigDecimal value = converted(split(text, unit), text, unit);
        try {
            return value.longValueExact();
        } catch (ArithmeticException e) {
            String size = Math.abs(value.doubleValue()) > 9e18 ? " of at most 18 digits" : "";
            throw new InputException("expected a whole number" + size + ", found '" + text + "'", e);
        }
    }

    /** Whether a unit is a force times a power of length, as are those of tensions, pressures and energies. */
    public static boolean scalesAsForce(String unit) {
        return Unit.parse(unit)
                .filter(parsed -> parsed.force() == 1 && parsed.time() == 0)
                .isPresent();
    }

    /** Text that {@link #parse} reads back to the same bits, such as {@code 0.7 nN/um}. */
    public static String format(double value, String unit) {
        return withUnit(Double.isFinite(value) ? digits(BigDecimal.valueOf(value)) : Double.toString(value), unit);
    }

    /** The value to five significant digits, for people. */
    public static String rounded(double value, String unit) {
        return Double.isFinite(value)
                ? withUnit(digits(BigDecimal.valueOf(value).round(new MathContext(5))), unit)
                : format(value, unit);
    }

    /** A value rounded to some decimals, so that a format with as many never shows −0. */
    public static double toDecimals(double value, int decimals) {
        double scale = StrictMath.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }

    /** A finite value rounded to some significant digits. */
    public static double toDigits(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    private static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    private static String digits(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int magnitude = bare.precision() - bare.scale();
        return magnitude > -5 && magnitude < 10
                ? bare.toPlainString()
                : bare.toString().replace("E+", "e").replace('E', 'e');
    }

    private static Matcher split(String text, String unit) {
        String plain = text.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\t', ' ')
                .strip();
        Matcher parts = NUMBER.matcher(plain);
        if (plain.length() > LONGEST || !parts.matches()) {
            boolean endless = plain.matches("(?i)[+-]?\\.?(inf|infinity|nan|∞)( .*)?");
            String shown = plain.length() > LONGEST ? plain.substring(0, 40) + "..." : text;
            throw new InputException("expected a " + (endless ? "finite " : "") + "number"
                    + (unit.isEmpty() ? "" : " in " + unit) + ", found '" + shown + "'");
        }
        String digits = parts.group(1);
        if (digits.contains(",") && digits.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw new InputException("'" + digits + "' is ambiguous; write " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.'));
        }
        return parts;
    }

    private static BigDecimal converted(Matcher parts, String text, String unit) {
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        BigDecimal value = new BigDecimal(parts.group(1).replace(',', '.').replace("_", ""))
                .scaleByPowerOfTen(exponent == null ? 0 : Integer.parseInt(exponent));
        String written = parts.group(4);
        // A plugin may declare a unit that is unknown here. It then admits that spelling alone.
        if (written.isEmpty() || Unit.ascii(written).equals(Unit.ascii(unit))) {
            return value;
        }
        Unit from = Unit.parse(written).orElse(null);
        Unit to = Unit.parse(unit).orElse(null);
        if (from == null || to == null || !from.measuresSameAs(to)) {
            throw new InputException(mismatch(text, written, from != null, unit));
        }
        value = value.scaleByPowerOfTen(from.decade() - to.decade());
        return from.factor() == to.factor()
                ? value
                : value.multiply(BigDecimal.valueOf(from.factor()))
                        .divide(BigDecimal.valueOf(to.factor()), MathContext.DECIMAL128);
    }

    private static String mismatch(String text, String written, boolean known, String unit) {
        if (written.matches("[.,'’]?\\d{3}.*|[.,]\\d.*")) {
            return "expected one number without thousands separators, found '" + text + "'";
        }
        if (unit.isEmpty()) {
            return "expected a plain number without a unit, found '" + text + "'";
        }
        return (known ? "wrong unit '" : "unknown unit '") + written + "'; expected " + unit
                + " or a unit that converts to it";
    }
}
