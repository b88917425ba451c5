package org.micropotts.engine.input.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.Table.Column;

/** The names and units of a table's columns, such as {@code ux_um}, {@code X (µm)} or {@code u [px/frame]}. */
public final class Header {
    private static final Pattern LABEL = Pattern.compile(
            "(.*?)(?:\\s*[\\[(]\\s*(.*?)\\s*[\\])]|(?:\\s+in\\s+|\\s*/\\s*|[-_ .]+)((?:[unmc]?m|px|pix|pixels?|microns?|k?pa)(?:[/_].*)?))?");
    private static final int LONGEST_LABEL = 200;

    private final String file;
    private final List<Column> columns;

    /** The units count only if there is one for each label. */
    private Header(String file, List<String> labels, List<String> units) {
        this.file = file;
        this.columns = IntStream.range(0, labels.size())
                .mapToObj(i -> column(i, labels.get(i), units.size() == labels.size() ? units.get(i) : ""))
                .toList();
    }

    /** The last line above the numbers that has a column whose name matches, with any row of units below it. */
    public static Optional<Header> of(TextTable table, String name) {
        List<String> preamble = table.preamble();
        for (int line = preamble.size() - 1; line >= 0; line--) {
            List<String> labels = labels(preamble.get(line), table.delimiter());
            List<String> units =
                    line == preamble.size() - 2 ? labels(preamble.get(line + 1), table.delimiter()) : List.of();
            Header header = new Header(table.name(), labels, units);
            if (filled(labels) > 1 && header.first(name).isPresent()) {
                if (labels.size() < table.width()) {
                    throw new InputException(table.name() + ": the header names " + labels.size()
                            + " columns, but the rows have " + table.width()
                            + "; with decimal commas, separate the columns by semicolons or tabs");
                }
                return Optional.of(header);
            }
        }
        return Optional.empty();
    }

    /** A header that is not written in the usual way, from the labels of its columns. */
    public static Header of(TextTable table, List<String> labels) {
        return new Header(table.name(), labels, List.of());
    }

    /** Whether the last line above the numbers has a word for each column, so that it is no mere title. */
    public static boolean isPresent(TextTable table) {
        List<String> preamble = table.preamble();
        return !preamble.isEmpty()
                && filled(labels(preamble.get(preamble.size() - 1), table.delimiter())) == table.width();
    }

    private static long filled(List<String> labels) {
        return labels.stream().filter(label -> !label.isEmpty()).count();
    }

    private static List<String> labels(String line, char delimiter) {
        String text = line.replaceFirst("^(\"?)[#%]+ *", "$1");
        if (delimiter != Cells.SPACES && text.indexOf(delimiter) >= 0) {
            return Cells.split(text, delimiter);
        }
        return Cells.split(
                text.replaceAll("\\s([\\[(])", "$1").replaceAll("(?i)vector type", "vector_type"), Cells.SPACES);
    }

    private static Column column(int index, String label, String unitBelow) {
        Matcher parts = LABEL.matcher(label.length() > LONGEST_LABEL ? "" : normal(label));
        if (!parts.matches()) {
            return new Column(index, "", "");
        }
        String unit =
                parts.group(2) != null ? parts.group(2) : parts.group(3) != null ? parts.group(3) : normal(unitBelow);
        return new Column(
                index, parts.group(1).replaceAll("[-_ .#]+", " ").strip(), unit.replaceAll("[\\[\\]() ]", ""));
    }

    /** A label or unit in the spelling of {@link Column}. */
    public static String normal(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('\u00B5', 'u')
                .replace('\u03BC', 'u')
                .replace('\u00A0', ' ')
                .replace("²", "^2");
    }

    Optional<Column> first(String name) {
        return columns.stream().filter(column -> column.name().matches(name)).findFirst();
    }

    /** The column of the first of these names that the header has. Spaces within its names do not count. */
    public Optional<Column> find(String... names) {
        for (String name : names) {
            List<Column> found = columns.stream()
                    .filter(column -> column.name().replace(" ", "").equals(name))
                    .toList();
            if (found.size() > 1) {
                throw new InputException(file + ": columns " + (found.get(0).index() + 1) + " and "
                        + (found.get(1).index() + 1) + " are both named " + name + "; remove or rename one");
            }
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    public Column require(String expected, String... names) {
        return find(names)
                .orElseThrow(() ->
                        new InputException(file + ": the header has no column " + names[0] + "; expected " + expected));
    }
}
