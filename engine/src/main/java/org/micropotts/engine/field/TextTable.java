package org.micropotts.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;

/** A table of numbers in typed text. Its delimiter and decimal mark are found from the content. */
final class TextTable {
    private static final char[] DELIMITERS = {'\t', ';', ',', '|', Cells.SPACES};
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#[A-Z/0]{2,12}[!?]");
    private static final int SAMPLED_LINES = 40;
    private static final long MOST_CELLS = 40_000_000;

    private final String name;
    private final char delimiter;
    private final List<String> preamble = new ArrayList<>();
    private final int[] lineNumbers;
    private final double[][] columns;
    /** The first cell of each column that is no number. It is a fault only if the column is used. */
    private final Map<Integer, String> faults = new HashMap<>();

    TextTable(InputFile file) {
        name = file.name();
        List<String> lines = file.text().lines().toList();
        delimiter = delimiterOf(lines);
        int first = 0;
        while (first < lines.size() && !isData(lines.get(first))) {
            if (!isEmpty(lines.get(first))) {
                preamble.add(lines.get(first).strip());
            }
            first++;
        }
        int end = lines.size();
        while (end > first
                && Cells.split(lines.get(end - 1), delimiter).stream().noneMatch(Cells::isNumber)) {
            end--;
        }
        lineNumbers = IntStream.range(first, end)
                .filter(i -> !isEmpty(lines.get(i)) && !isComment(lines.get(i)))
                .map(i -> i + 1)
                .toArray();
        if (lineNumbers.length == 0) {
            throw new InputException(name + " holds no rows of numbers");
        }
        List<String> rows = Arrays.stream(lineNumbers)
                .mapToObj(number -> lines.get(number - 1))
                .toList();
        int width = usualWidth(rows);
        if ((long) width * rows.size() > MOST_CELLS) {
            throw new InputException(name + " has more than " + MOST_CELLS + " cells, which is the limit for a table");
        }
        columns = new double[width][rows.size()];
        char decimalMark = decimalMarkOf(rows);
        for (int row = 0; row < rows.size(); row++) {
            parse(row, Cells.split(rows.get(row), delimiter), decimalMark);
        }
    }

    private static List<String> sample(List<String> lines) {
        int count = Math.min(lines.size(), SAMPLED_LINES);
        return IntStream.range(0, count)
                .mapToObj(i -> lines.get((int) ((long) i * lines.size() / count)))
                .toList();
    }

    /** The delimiter that gives the most numbers and the least other text. */
    private static char delimiterOf(List<String> lines) {
        List<String> sample =
                sample(lines.stream().filter(line -> !line.isBlank()).toList());
        char best = DELIMITERS[0];
        long bestScore = 0;
        for (char delimiter : DELIMITERS) {
            long score = sample.stream()
                    .mapToLong(line -> Math.max(0, excessOfNumbers(line, delimiter)))
                    .sum();
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private static long excessOfNumbers(String line, char delimiter) {
        List<String> cells = Cells.split(line, delimiter);
        long numbers = cells.stream().filter(Cells::isNumber).count();
        return numbers < 2
                ? 0
                : 2 * numbers - cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private boolean isData(String line) {
        return !isComment(line) && excessOfNumbers(line, delimiter) > 0;
    }

    private boolean isEmpty(String line) {
        return line.chars().allMatch(c -> c == delimiter || c == '"' || c <= ' ' || Character.isSpaceChar(c));
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#")
                && !SPREADSHEET_ERROR.matcher(line.stripLeading()).lookingAt();
    }

    private int usualWidth(List<String> rows) {
        int[] widths = sample(rows).stream()
                .mapToInt(row -> Cells.split(row, delimiter).size())
                .sorted()
                .toArray();
        return widths[widths.length / 2];
    }

    private char decimalMarkOf(List<String> rows) {
        boolean commas = false;
        for (String row : rows) {
            for (String cell : Cells.split(row, delimiter)) {
                if (Cells.needs(cell, '.') || Cells.needs(cell, ',')) {
                    return Cells.needs(cell, '.') ? '.' : ',';
                }
                commas |= cell.contains(",") && Cells.isNumber(cell);
            }
        }
        return commas ? ',' : '.';
    }

    private void parse(int row, List<String> cells, char decimalMark) {
        if (cells.size() < columns.length
                || cells.subList(columns.length, cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(where(row) + ": " + cells.size() + " columns, where the other rows have "
                    + columns.length + "; the table is ragged or cut off");
        }
        for (int column = 0; column < columns.length; column++) {
            String cell = cells.get(column);
            OptionalDouble value = Cells.number(cell, decimalMark);
            columns[column][row] = value.orElse(Double.NaN);
            if (value.isEmpty() && !faults.containsKey(column)) {
                faults.put(
                        column,
                        where(row) + ", column " + (column + 1) + ": " + quote(cell)
                                + (Cells.isNumber(cell)
                                        ? " has another decimal mark than the numbers before it"
                                        : " is not a number"));
            }
        }
    }

    static String quote(String text) {
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "…" : text).replaceAll("\\p{Cntrl}", " ") + "'";
    }

    String name() {
        return name;
    }

    /** The lines above the numbers: titles and the header. */
    List<String> preamble() {
        return preamble;
    }

    char delimiter() {
        return delimiter;
    }

    int rows() {
        return lineNumbers.length;
    }

    /** The number of empty lines and comments between the rows. */
    int skippedLines() {
        return lineNumbers[rows() - 1] - lineNumbers[0] + 1 - rows();
    }

    /** The number of columns, without empty ones at the right. */
    int width() {
        int width = columns.length;
        while (width > 0
                && !faults.containsKey(width - 1)
                && Arrays.stream(columns[width - 1]).allMatch(Double::isNaN)) {
            width--;
        }
        return width;
    }

    /** File and line of a row, for messages. */
    String where(int row) {
        return name + ", line " + lineNumbers[row];
    }

    /** A copy of a column, with NaN where a value is missing. */
    double[] column(int index) {
        String fault = index < columns.length
                ? faults.get(index)
                : name + ": the rows have no column " + (index + 1) + ", which the header names";
        if (fault != null) {
            throw new InputException(fault);
        }
        return columns[index].clone();
    }
}
