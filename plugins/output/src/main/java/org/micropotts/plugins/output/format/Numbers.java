package org.micropotts.plugins.output.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int MOST_DECIMALS = 18;
    private static final long[] POWERS_OF_TEN = new long[MOST_DECIMALS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private Numbers() {}

    /** {@return a finite value with at most 15 significant digits and no trailing zeros; whole digits are all kept} */
    public static String significant(double value, int digits) {
        return appendSignificant(new StringBuilder(), value, digits).toString();
    }

    /** Does what {@link #significant} does, fast enough for a million numbers. */
    static StringBuilder appendSignificant(StringBuilder text, double value, int digits) {
        double size = Math.abs(value);
        if (size == 0) {
            return text.append('0');
        }
        if (size >= 1e15 || size * POWERS_OF_TEN[MOST_DECIMALS] < POWERS_OF_TEN[digits - 1]) {
            return text.append(new BigDecimal(value, new MathContext(digits)).stripTrailingZeros());
        }
        int decimals = 0;
        while (size * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[digits - 1]) {
            decimals++;
        }
        return appendFixed(text, value, decimals);
    }

    /** Appends a finite value with at most so many decimals, and no trailing zeros. */
    public static StringBuilder appendFixed(StringBuilder text, double value, int decimals) {
        double scaled = Math.abs(value) * POWERS_OF_TEN[decimals];
        if (scaled >= 1e18) {
            return text.append(new BigDecimal(value, MathContext.DECIMAL64));
        }
        long digits = Math.round(scaled);
        int places = decimals;
        while (places > 0 && digits % 10 == 0) {
            digits /= 10;
            places--;
        }
        if (value < 0 && digits != 0) {
            text.append('-');
        }
        text.append(digits / POWERS_OF_TEN[places]);
        if (places == 0) {
            return text;
        }
        // The leading 1 keeps the fraction's zeros, and then makes way for the point.
        int point = text.length();
        text.append(POWERS_OF_TEN[places] + digits % POWERS_OF_TEN[places]).setCharAt(point, '.');
        return text;
    }

    /** {@return a value for people to read: three digits, a true minus sign, and a dash where there is no value} */
    public static String readable(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "infinite" : "−infinite";
        }
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9)) {
            return String.format(Locale.ROOT, "%.2e", value).replace('-', '−');
        }
        return significant(value, 3).replace('-', '−');
    }

    /** {@return such as "12.3 ± 0.4": the error to one or two digits, and the mean to the same place} */
    public static String readable(Estimate estimate) {
        if (!Double.isFinite(estimate.mean()) || !Double.isFinite(estimate.error()) || estimate.error() < 1e-9) {
            return readable(estimate.mean());
        }
        int decimals = Math.max(0, (int) -Math.floor(Math.log10(estimate.error() / 2)));
        return (rounded(estimate.mean(), decimals) + " ± " + rounded(estimate.error(), decimals)).replace('-', '−');
    }

    /** {@return x and y, as in "1.5, −2"} */
    public static String readable(Point point) {
        return readable(point.x()) + ", " + readable(point.y());
    }

    private static String rounded(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** {@return the greatest of 1, 2 or 5 times a power of ten that does not exceed a positive limit} */
    public static double roundStepBelow(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
    }
}
