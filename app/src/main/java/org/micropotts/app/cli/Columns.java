package org.micropotts.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Lays out text for a terminal. */
final class Columns {
    private static final int WIDTH = 110;

    private final List<String[]> rows = new ArrayList<>();

    /** Adds a row of two cells. */
    void add(String name, String text) {
        rows.add(new String[] {name, text});
    }

    /** Prints the rows with the second column aligned, and wrapped at spaces. */
    void print(PrintWriter out) {
        int indent = 0;
        for (String[] row : rows) {
            indent = Math.max(indent, row[1].isEmpty() ? 0 : row[0].length() + 2);
        }
        StringBuilder all = new StringBuilder();
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder(row[0]);
            for (String word : row[1].split(" ", -1)) {
                if (line.length() > indent && line.length() + word.length() >= WIDTH) {
                    all.append(line).append(System.lineSeparator());
                    line.setLength(0);
                }
                line.append(" ".repeat(Math.max(1, indent - line.length()))).append(word);
            }
            all.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        out.print(Console.printable(all.toString().replace("\r\n", "\n")));
    }
}
