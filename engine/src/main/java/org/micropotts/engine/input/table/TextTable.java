package org.micropotts.engine.input.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Table;
import org.micropotts.api.Table.Column;

/** A table of numbers in typed text. Its delimiter and decimal mark are found from the content. */
public final class TextTable implements Table {
    private static final char[] DELIMITERS = {'\t', ';', ',', '|', Cells.SPACES};
    /** In any language, and the row of # that stands for a number too wide for its cell. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#N/?[ABDV]\\b|#[¡¿]?[\\p{Lu}/0]{2,12}[!?]|Err:\\d{3}|#{3,}+(?=[,;\\t]-?\\d)");

    private static final Pattern NAME_OF_X = Pattern.compile("(?i)#? ?x(\\P{L}.*)?");
    /** A cell that has quotes of its own, as a spreadsheet saves it. */
    private static final Pattern REQUOTED = Pattern.compile("(?<![^,;\\t])\"((?:[^\"]*+\"\")++[^\"]*+)\"(?![^,;\\t])");

    private static final int SAMPLED_LINES = 40;
    private static final long MOST_CELLS = 40_000_000;

    private final String name;
    private final char delimiter;
    private final List<String> preamble;
    private final int[] lineNumbers;
    private final List<String> rows;
    private final double[][] columns;
    /** The first cell of each column that is no number. It is a fault only if the column is used. */
    private final Map<Integer, String> faults = new HashMap<>();

    public TextTable(InputFile file) {
        name = file.name();
        List<String> lines = file.text().lines().toList();
        delimiter = delimiterOf(lines);
        int first = firstRow(lines);
        preamble = lines.subList(0, first).stream()
                .filter(line -> !isEmpty(line))
                .map(String::strip)
                .toList();
        int end = lines.size();
        while (end > first
                && Cells.split(lines.get(end - 1), delimiter).stream().noneMatch(TextTable::isValue)) {
            end--;
        }
        lineNumbers = IntStream.range(first, end)
                .filter(i -> hasContent(lines.get(i)))
                .map(i -> i + 1)
                .toArray();
        if (lineNumbers.length == 0) {
            throw new InputException(name + " holds no rows of numbers");
        }
        rows = Arrays.stream(lineNumbers)
                .mapToObj(number -> lines.get(number - 1))
                .toList();
        int width = usualWidth();
        if ((long) width * rows.size() > MOST_CELLS) {
            throw new InputException(name + " has more than " + MOST_CELLS + " cells, which is the limit for a table");
        }
        columns = new double[width][rows.size()];
        char decimalMark = decimalMarkOf();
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
                    .map(line -> Cells.split(line, delimiter))
                    .filter(cells -> numbersIn(cells) > 1)
                    .mapToLong(cells -> Math.max(1, SAMPLED_LINES * excessOfNumbers(cells)))
                    .sum();
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private static long numbersIn(List<String> cells) {
        return cells.stream().filter(Cells::isNumber).count();
    }

    private static long excessOfNumbers(List<String> cells) {
        return 2 * numbersIn(cells)
                - cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The cells of a row with the median count of numbers. */
    private List<String> usualRow(List<String> lines) {
        List<List<String>> sample = sample(
                        lines.stream().filter(this::hasContent).toList())
                .stream()
                .map(line -> Cells.split(line, delimiter))
                .filter(cells -> numbersIn(cells) > 1)
                .sorted(Comparator.comparingLong(TextTable::numbersIn))
                .toList();
        return sample.isEmpty() ? List.of() : sample.get(sample.size() / 2);
    }

    /** The first line of data. Damaged rows count as data, so that they are reported and not taken for titles. */
    private int firstRow(List<String> lines) {
        List<String> usual = usualRow(lines);
        int first = 0;
        while (first < lines.size() && !isData(lines.get(first), usual)) {
            first++;
        }
        int header = IntStream.range(0, first)
                .filter(i -> Cells.split(lines.get(i), delimiter).stream().anyMatch(NAME_OF_X.asMatchPredicate()))
                .findFirst()
                .orElse(first);
        for (int i = first - 1; i >= 0; i--) {
            if (hasContent(lines.get(i))) {
                if (!isDamagedRow(Cells.split(lines.get(i), delimiter), usual.size(), i > header)) {
                    break;
                }
                first = i;
            }
        }
        return first < lines.size() && numbersTheColumns(lines.get(first), lines.subList(first + 1, lines.size()))
                ? first + 1
                : first;
    }

    /** Pandas calls unnamed columns 0, 1, 2, …. That shows as a header where it has written the rows with decimal points. */
    private boolean numbersTheColumns(String line, List<String> below) {
        List<String> cells = Cells.split(line, delimiter);
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)))
                && sample(below).stream().allMatch(row -> isEmpty(row) || row.indexOf('.') != row.lastIndexOf('.'));
    }

    private boolean isData(String line, List<String> usual) {
        List<String> cells = Cells.split(line, delimiter);
        long numbers = numbersIn(cells);
        return !isComment(line) && numbers > 1 && (excessOfNumbers(cells) > 0 || numbers >= numbersIn(usual));
    }

    /** Below a header no title is expected. Without one, a word or a lone number among empty cells shows a title. */
    private static boolean isDamagedRow(List<String> cells, int width, boolean belowHeader) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        List<String> others = filled.stream().filter(cell -> !isValue(cell)).toList();
        if (belowHeader && (others.isEmpty() || (cells.size() == width && 2 * others.size() <= filled.size()))) {
            return true;
        }
        return cells.size() == width
                && 2 * filled.size() >= width
                && others.size() < filled.size()
                && others.stream().noneMatch(cell -> Character.isLetter(cell.charAt(0)));
    }

    /** A number, or what a spreadsheet puts in its place. */
    private static boolean isValue(String cell) {
        return Cells.isNumber(cell) || SPREADSHEET_ERROR.matcher(cell).matches();
    }

    private boolean hasContent(String line) {
        return !isEmpty(line) && !isComment(line);
    }

    private boolean isEmpty(String line) {
        return line.chars().allMatch(c -> c == delimiter || c == '"' || c <= ' ' || Character.isSpaceChar(c));
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#")
                && !SPREADSHEET_ERROR.matcher(line.stripLeading()).lookingAt();
    }

    private int usualWidth() {
        int[] widths = sample(rows).stream()
                .mapToInt(row -> Cells.split(row, delimiter).size())
                .sorted()
                .toArray();
        return widths[widths.length / 2];
    }

    private char decimalMarkOf() {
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

    /** Text from a file, made fit for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "…" : text).replaceAll("\\p{Cntrl}", " ") + "'";
    }

    public String name() {
        return name;
    }

    /** The lines above the numbers: titles and the header. */
    public List<String> preamble() {
        return preamble;
    }

    /** The preamble as its program wrote it, without the quotes that a spreadsheet has added. */
    public String titles() {
        return preamble.stream()
                .map(line -> REQUOTED.matcher(line)
                        .replaceAll(
                                cell -> Matcher.quoteReplacement(cell.group(1).replace("\"\"", "\""))))
                .collect(Collectors.joining("\n"));
    }

    /** Whether only spaces part the columns, so that a title can pass for a header. */
    public boolean isSpaced() {
        return delimiter == Cells.SPACES;
    }

    char delimiter() {
        return delimiter;
    }

    @Override
    public int rows() {
        return lineNumbers.length;
    }

    /** The number of empty lines and comments between the rows. */
    public int skippedLines() {
        return lineNumbers[rows() - 1] - lineNumbers[0] + 1 - rows();
    }

    @Override
    public int width() {
        int width = columns.length;
        while (width > 0
                && !faults.containsKey(width - 1)
                && Arrays.stream(columns[width - 1]).allMatch(Double::isNaN)) {
            width--;
        }
        return width;
    }

    @Override
    public Optional<Column> find(String name) {
        return Header.of(this, name).flatMap(header -> header.first(name));
    }

    @Override
    public String text(int row, int column) {
        return Cells.split(rows.get(row), delimiter).get(column);
    }

    @Override
    public String where(int row) {
        return name + ", line " + lineNumbers[row];
    }

    @Override
    public double[] column(int index) {
        String fault = index < columns.length
                ? faults.get(index)
                : name + ": the rows have no column " + (index + 1) + ", which the header names";
        if (fault != null) {
            throw new InputException(fault);
        }
        return columns[index].clone();
    }
}
