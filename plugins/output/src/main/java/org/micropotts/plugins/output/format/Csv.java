package org.micropotts.plugins.output.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.micropotts.api.output.ResultFiles;

/** Streams a table as RFC 4180 with {@code \n} as line end. */
public final class Csv {
    private static final int CHUNK = 1 << 15;
    private static final String FORMULA_STARTS = "=+-@\t\r";
    /** What pandas or R reads as no value, even in quotes. */
    private static final Set<String> MISSING = Set.of(
            "NA",
            "N/A",
            "n/a",
            "#NA",
            "#N/A",
            "#N/A N/A",
            "<NA>",
            "NaN",
            "nan",
            "NULL",
            "null",
            "None",
            "1.#IND",
            "1.#QNAN");

    private static final String RESPELT_NUMBER = "0\\d+(\\.\\d*)?|\\d+\\.(\\d*0)?|\\d+\\.?\\d*[eE][-+]?\\d+";

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private boolean rowStarted;

    private Csv(OutputStream out) {
        this.out = out;
    }

    /** The rows below the header. */
    @FunctionalInterface
    public interface Rows {
        void writeTo(Csv table) throws IOException;
    }

    /** {@return the bytes of a table} */
    public static ResultFiles.Content table(List<String> header, Rows rows) {
        return out -> {
            Csv table = new Csv(out);
            for (String name : header) {
                table.text(name);
            }
            table.endRow();
            rows.writeTo(table);
            table.flush();
        };
    }

    /** Adds text. An apostrophe keeps it from being read as a formula, as missing, or as a number that is spelt otherwise. */
    public Csv text(String text) {
        String inert = isMisread(text) ? "'" + text : text;
        boolean quoted = false;
        for (int i = 0; i < inert.length(); i++) {
            quoted |= ",;\"\n\r\t".indexOf(inert.charAt(i)) >= 0;
        }
        nextCell().append(quoted ? '"' + inert.replace("\"", "\"\"") + '"' : inert);
        return this;
    }

    private static boolean isMisread(String text) {
        return !text.isEmpty()
                && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                        || MISSING.contains(text)
                        || (Character.isDigit(text.charAt(0)) && text.matches(RESPELT_NUMBER)));
    }

    /** Adds a number with seven digits, or an empty cell if it is not finite. */
    public Csv number(double value) {
        StringBuilder cell = nextCell();
        if (Double.isFinite(value)) {
            Numbers.appendSignificant(cell, value, 7);
        }
        return this;
    }

    /** Adds a finite number that was given and not measured, with up to twelve digits. */
    public Csv precise(double value) {
        Numbers.appendSignificant(nextCell(), value, 12);
        return this;
    }

    /** Adds a position in µm, exact enough for a reader to recognise a regular grid far from the origin. */
    public Csv coordinate(double value) {
        Numbers.appendFixed(nextCell(), value, 9);
        return this;
    }

    public void endRow() throws IOException {
        pending.append('\n');
        rowStarted = false;
        if (pending.length() > CHUNK) {
            flush();
        }
    }

    private StringBuilder nextCell() {
        if (rowStarted) {
            pending.append(',');
        }
        rowStarted = true;
        return pending;
    }

    private void flush() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }
}
