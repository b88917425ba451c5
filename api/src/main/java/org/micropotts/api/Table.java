package org.micropotts.api;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Rows of numbers in a text file, without its titles, comments and empty lines. Rows and columns count from 0.
 *
 * @since 1.1
 */
public interface Table {
    /** {@return the number of rows, which is at least 1} */
    int rows();

    /** {@return the number of columns, without empty ones at the right} */
    int width();

    /**
     * Looks a column up in the header.
     *
     * @param name a regular expression for the whole of {@link Column#name()}
     * @return the first column that matches
     */
    Optional<Column> find(String name);

    /**
     * Reads a column's numbers, and throws an {@link InputException} with the line if it holds other text.
     *
     * @param index the column
     * @return a copy, with NaN where a value is missing
     */
    double[] column(int index);

    /**
     * Reads a cell as text.
     *
     * @param row the row
     * @param column the column
     * @return the text, without quotes and the space around it
     */
    String text(int row, int column);

    /**
     * Locates a row for a message.
     *
     * @param row the row
     * @return the name of the file and the number of the line
     */
    String where(int row);

    /**
     * An entry of the header, such as {@code X (µm)} or {@code span_um}.
     *
     * @param index the column
     * @param name in lower case and without the unit, with a space between its words
     * @param unit in lower case and with u for µ; empty if none is stated
     */
    record Column(int index, String name, String unit) {
        private static final Map<String, Double> MICROMETRES =
                Map.of("um", 1.0, "micron", 1.0, "microns", 1.0, "nm", 1e-3, "mm", 1e3, "cm", 1e4, "m", 1e6);

        /** {@return the length of the unit in µm, if it is one of length} */
        public OptionalDouble micrometres() {
            Double length = MICROMETRES.get(unit);
            return length == null ? OptionalDouble.empty() : OptionalDouble.of(length);
        }
    }
}
