package org.micropotts.engine.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits the lines of a table, and reads numbers as people and spreadsheets write them. */
final class Cells {
    /** Stands for any run of white space. */
    static final char SPACES = ' ';

    private static final Set<String> MISSING = Set.of(
            "nan",
            "-nan",
            "+nan",
            "na",
            "n/a",
            "#n/a",
            "null",
            "none",
            "--",
            "inf",
            "-inf",
            "+inf",
            "infinity",
            "-infinity");
    private static final Pattern GROUPED_BY_COMMAS = grouped("[,' \u00A0\u202F\u2019]", "\\.");
    private static final Pattern GROUPED_BY_POINTS = grouped("[.' \u00A0\u202F\u2019]", ",");

    private Cells() {}

    private static Pattern grouped(String separator, String mark) {
        return Pattern.compile("[-+]?[1-9]\\d{0,2}(" + separator + "\\d{3}){1,6}(" + mark + "\\d*)?");
    }

    /** The cells of a line, without their quotes and the space around them. */
    static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : delimiter;
            quoted ^= c == '"';
            if (i == line.length() || (!quoted && (delimiter == SPACES ? isSpace(c) : c == delimiter))) {
                if (delimiter != SPACES || i > start) {
                    cells.add(bare(line, start, i));
                }
                start = i + 1;
            }
        }
        return cells;
    }

    private static String bare(String line, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && (isSpace(line.charAt(from)) || line.charAt(from) == '"' || line.charAt(from) == '\'')) {
            from++;
        }
        while (to > from
                && (isSpace(line.charAt(to - 1)) || line.charAt(to - 1) == '"' || line.charAt(to - 1) == '\'')) {
            to--;
        }
        return line.substring(from, to).replace('\u2212', '-').replace('\u2013', '-');
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** The number in a cell: NaN if it is empty or marked as missing, and nothing if it holds other text. */
    static OptionalDouble number(String cell, char decimalMark) {
        String digits = cell;
        if (!isPlain(cell, decimalMark)) {
            if (cell.isEmpty() || MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                return OptionalDouble.of(Double.NaN);
            }
            if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
                return OptionalDouble.of(Boolean.parseBoolean(cell) ? 1 : 0);
            }
            if (!(decimalMark == '.' ? GROUPED_BY_COMMAS : GROUPED_BY_POINTS)
                    .matcher(cell)
                    .matches()) {
                return OptionalDouble.empty();
            }
            digits = cell.replaceAll("[^-\\d" + decimalMark + "]", "");
        }
        double value = Double.parseDouble(digits.replace(',', '.'));
        return OptionalDouble.of(Double.isFinite(value) ? value : Double.NaN);
    }

    static boolean isNumber(String cell) {
        return !cell.isEmpty()
                && (number(cell, '.').isPresent() || number(cell, ',').isPresent());
    }

    /** Whether a cell is a number only with this decimal mark; {@code 1.234} could be one with either. */
    static boolean needs(String cell, char decimalMark) {
        return cell.indexOf(decimalMark) >= 0
                && number(cell, decimalMark).isPresent()
                && number(cell, decimalMark == '.' ? ',' : '.').isEmpty();
    }

    private static boolean isPlain(String cell, char decimalMark) {
        int start = afterSign(cell, 0);
        int at = afterDigits(cell, start);
        int digits = at - start;
        if (at < cell.length() && cell.charAt(at) == decimalMark) {
            int end = afterDigits(cell, at + 1);
            if (end == at + 1 && decimalMark == ',') {
                return false;
            }
            digits += end - at - 1;
            at = end;
        }
        if (at < cell.length() && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')) {
            int exponent = afterSign(cell, at + 1);
            at = afterDigits(cell, exponent);
            digits = at > exponent ? digits : 0;
        }
        return digits > 0 && at == cell.length();
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
