package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.Table.Column;
import org.micropotts.engine.input.table.Header;
import org.micropotts.engine.input.table.TextTable;

/**
 * The columns of a table of vectors, and the program that wrote it. A table without a header has to show its layout
 * by its numbers.
 *
 * @param named whether the file or the user names the columns
 */
record TableLayout(Header header, Program program, boolean named) {
    /** Matches the name of a column by which a header is recognised. */
    static final String NAMES = "[ut]? ?[xy]|ux1";

    static final String EXPECTED = "x_um,y_um,ux_um,uy_um";
    private static final int IMAGEJ_COLUMNS = 16;
    /** In quotes, or bare where a spreadsheet has taken them off. */
    private static final Pattern LABEL =
            Pattern.compile("\"[^\"]{0,200}+\"|[^\",;=\\s][^\",;=\\t\\n]{0,200}+(?![^,;\\t\\n])");

    private static final Pattern TECPLOT =
            Pattern.compile("(?i)VARIABLES\\s*=\\s*(?=\")((?:(?:" + LABEL + ")[,;\\s]*+){4,40})");
    private static final Pattern DAVIS =
            Pattern.compile("#DaVis[^\"]{0,200}((?:\"[^\"]{0,200}\";){3,40}\"[^\"]{0,200}\")");

    enum Program {
        IMAGEJ("a table of ImageJ's PIV plugin"),
        OPENPIV("an OpenPIV table"),
        PIVLAB("a PIVlab table"),
        DAVIS("a DaVis table"),
        TECPLOT("a table in the Tecplot form of Insight and DaVis"),
        UNKNOWN("a table");

        private final String description;

        Program(String description) {
            this.description = description;
        }
    }

    static TableLayout of(TextTable table, FieldSource source) {
        String preamble = table.titles();
        Program stated = preamble.contains("PIVlab")
                ? Program.PIVLAB
                : preamble.contains("#DaVis")
                        ? Program.DAVIS
                        : TECPLOT.matcher(preamble).find() ? Program.TECPLOT : Program.UNKNOWN;
        List<String> given = source.options.columns();
        Optional<Header> header = given != null
                ? Optional.of(given(table, given, source))
                : quotedLabels(preamble).map(labels -> Header.of(table, labels)).or(() -> Header.of(table, NAMES));
        if (header.isEmpty()) {
            return unnamed(table, stated, source);
        }
        Program program = stated != Program.UNKNOWN || given != null ? stated : programOf(header.get(), table);
        source.note("Read as " + program.description
                + (given != null
                        ? " with the given columns."
                        : program == Program.UNKNOWN ? " with named columns." : "."));
        return new TableLayout(header.get(), program, true);
    }

    private static Header given(TextTable table, List<String> labels, FieldSource source) {
        if (labels.size() > table.width()) {
            throw source.fault(labels.size() + " columns are named, but the table has " + table.width());
        }
        source.uses("columns");
        return Header.of(table, labels);
    }

    private static Optional<List<String>> quotedLabels(String preamble) {
        return Stream.of(TECPLOT, DAVIS)
                .flatMap(form -> form.matcher(preamble).results())
                .findFirst()
                .map(found -> LABEL.matcher(found.group(1))
                        .results()
                        .map(label -> label.group().replace("\"", "").strip())
                        .toList());
    }

    private static Program programOf(Header header, TextTable table) {
        Optional<String> unit = header.find("u").map(Column::unit);
        if (header.find("ux1").isPresent()) {
            return Program.IMAGEJ;
        } else if (header.find("velocityu", "displacementu", "isvalid").isPresent()) {
            return Program.DAVIS;
        } else if (header.find("vectortype").isPresent()
                || unit.filter(Set.of("px/frame", "m/s", "m/frame")::contains).isPresent()) {
            return Program.PIVLAB;
        }
        boolean likeOpenPiv = header.find("flags", "flag", "mask").isPresent()
                || table.preamble().get(table.preamble().size() - 1).startsWith("#");
        return unit.isPresent()
                        && header.find("x").filter(x -> x.unit().isEmpty()).isPresent()
                        && likeOpenPiv
                ? Program.OPENPIV
                : Program.UNKNOWN;
    }

    private static TableLayout unnamed(TextTable table, Program stated, FieldSource source) {
        String remedy = "; name the columns in a header such as " + EXPECTED + ", or as in "
                + source.options.spelling().columns();
        if (stated == Program.UNKNOWN && Header.isPresent(table)) {
            String line = TextTable.quote(table.preamble().get(table.preamble().size() - 1));
            if (!table.isSpaced()) {
                throw source.fault("the header " + line + " names no known columns" + remedy);
            }
            source.caution(line + " names no known columns, and was taken for a title" + remedy + ".");
        }
        int width = table.width();
        if (width < 4 || width > IMAGEJ_COLUMNS || !hasPositions(table)) {
            throw source.fault("no known layout: " + width + " columns without a header" + remedy
                    + ". A matrix of u needs the matrix of v as a second file");
        }
        Guess guess = guess(table, stated)
                .orElseThrow(() -> source.fault("the " + width
                        + " columns have no header, and their numbers do not show which are x, y, u and v" + remedy));
        source.note("Read as " + guess.program.description + " without a header: "
                + guess.labels.replaceAll("(, -)+", ", …") + ".");
        return new TableLayout(Header.of(table, List.of(guess.labels.split(", ", -1))), guess.program, false);
    }

    private record Guess(Program program, String labels) {}

    private static Optional<Guess> guess(TextTable table, Program stated) {
        int width = table.width();
        double[] x = table.column(0);
        double[] u = table.column(2);
        double[] v = table.column(3);
        boolean yFastest = x.length > 1 && x[0] == x[1];
        if (width == IMAGEJ_COLUMNS && stated == Program.UNKNOWN) {
            return guessed(Program.IMAGEJ, "x, y, ux, uy" + ", -".repeat(11) + ", flags");
        } else if (IntStream.range(1, x.length).allMatch(i -> x[i] == x[i - 1] + 1) || isConstant(x) || follows(u, x)) {
            // The first column numbers the rows or the frame, or the third is a position too.
            return Optional.empty();
        } else if (width > 4 && isConstant(u) && !isConstant(v)) {
            return guessed(stated, "x, y, z, u, v");
        } else if (width == 4 || stated == Program.DAVIS) {
            return guessed(stated == Program.UNKNOWN && yFastest ? Program.PIVLAB : stated, "x, y, u, v");
        }
        double[] fifth = table.column(4);
        double[] last = table.column(Math.min(5, width - 1));
        if (yFastest || stated == Program.PIVLAB) {
            // Older versions of PIVlab write no types, but may write the vorticity.
            return areTypes(fifth)
                    ? guessed(Program.PIVLAB, "x, y, u, v, vector type")
                    : areTypes(last)
                            ? guessed(Program.PIVLAB, "x, y, u, v, w, vector type")
                            : width == 5 || stated == Program.PIVLAB
                                    ? guessed(Program.PIVLAB, "x, y, u, v")
                                    : Optional.empty();
        } else if (IntStream.range(0, u.length)
                        .noneMatch(i -> Math.abs(fifth[i] - Math.hypot(u[i], v[i])) > 0.01 * fifth[i] + 2e-3)
                && !areCodes(fifth, 3)) {
            return guessed(stated, "x, y, u, v, magnitude");
        } else if (width == 5 && Arrays.stream(fifth).noneMatch(value -> value < 0)) {
            return guessed(Program.OPENPIV, areCodes(fifth, 1) ? "x, y, u, v, mask" : "x, y, u, v, signal to noise");
        } else if (width == 6 && areCodes(last, 1)) {
            return guessed(
                    Program.OPENPIV,
                    areCodes(fifth, 2) ? "x, y, u, v, flags, mask" : "x, y, u, v, signal to noise, mask");
        }
        return areTypes(fifth) ? guessed(Program.PIVLAB, "x, y, u, v, vector type") : Optional.empty();
    }

    private static Optional<Guess> guessed(Program program, String labels) {
        return Optional.of(new Guess(program, labels));
    }

    /** Tells a table of points from a narrow matrix: its first column repeats, or it has very many rows. */
    private static boolean hasPositions(TextTable table) {
        return table.rows() > 8 * table.width()
                || Arrays.stream(table.column(0)).distinct().count() <= table.rows() / 2;
    }

    private static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    private static boolean follows(double[] values, double[] positions) {
        DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
        return IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - positions[i]) < 0.2 * (range.getMax() - range.getMin()));
    }

    /** Whether all values are whole numbers from 0 to the greatest. */
    static boolean areCodes(double[] values, int greatest) {
        return Arrays.stream(values).allMatch(value -> value >= 0 && value <= greatest && value == Math.rint(value));
    }

    private static boolean areTypes(double[] values) {
        return areCodes(values, 3) && Arrays.stream(values).anyMatch(type -> type == 1);
    }
}
