package org.micropotts.engine.input.array;

import java.util.function.IntToDoubleFunction;

/**
 * A matrix of numbers in a file.
 *
 * @param values by their index, row by row
 */
public record Plane(int rows, int columns, IntToDoubleFunction values) {
    /** Of all arrays that are unpacked from one file. */
    static final int MOST_BYTES = 1 << 29;

    public long size() {
        return (long) rows * columns;
    }

    /** Rows by columns, for a message. */
    public String shape() {
        return rows + " × " + columns;
    }
}
