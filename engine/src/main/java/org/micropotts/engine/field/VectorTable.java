package org.micropotts.engine.field;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.engine.field.Header.Column;

/** Tables with one vector in each row: our CSV files, and those of ImageJ's PIV plugin, OpenPIV and PIVlab. */
final class VectorTable {
    private static final String DISPLACEMENT = "x_um,y_um,ux_um,uy_um";
    private static final String TRACTION = "x_um,y_um,tx_Pa,ty_Pa";
    private static final Set<String> NAMES = Set.of("x", "y", "ux", "uy", "ux1", "tx", "ty");
    private static final Map<String, Double> KILOPASCALS =
            Map.of("pa", 1e-3, "n/m^2", 1e-3, "pn/um^2", 1e-3, "kpa", 1.0, "nn/um^2", 1.0);
    private static final Pattern PIVLAB_FACTORS =
            Pattern.compile("-> m\\): *(\\d[\\d.eE+-]*).*-> m/s\\): *-?(\\d[\\d.eE+-]*)");
    private static final int IMAGEJ_COLUMNS = 16;

    private final TextTable table;
    private final Reading reading;

    VectorTable(TextTable table, Reading reading) {
        this.table = table;
        this.reading = reading;
    }

    /** Traction in kPa. */
    Vectors traction() {
        Header header =
                Header.of(table, NAMES).orElseThrow(() -> reading.fault("a traction needs the header " + TRACTION));
        if (header.find("tx").isEmpty() && header.find("ux", "u").isPresent()) {
            throw reading.fault("this is a displacement, not a traction with the columns " + TRACTION
                    + "; 'reconstruct' reads displacements");
        }
        Column x = header.require(TRACTION, "x");
        Column y = header.require(TRACTION, "y");
        if (x.unit().isEmpty() || x.unit().startsWith("p")) {
            throw reading.fault("the positions need a unit of length in the header; expected " + TRACTION);
        }
        return new Vectors(
                position(x),
                position(y),
                stress(header.require(TRACTION, "tx")),
                stress(header.require(TRACTION, "ty")));
    }

    private double[] stress(Column column) {
        Double factor = KILOPASCALS.get(column.unit());
        if (factor == null) {
            throw reading.fault("column " + column.name() + " needs the unit Pa or kPa; expected " + TRACTION);
        }
        reading.note("Stresses are in " + (factor == 1 ? "kPa" : "Pa") + ".");
        return Vectors.scaled(complete(column, "a traction"), factor);
    }

    /** Displacement in µm. */
    Vectors displacement() {
        Optional<Header> header = Header.of(table, NAMES);
        if (header.isPresent()) {
            return named(header.get());
        }
        if (Header.isPresent(table)) {
            throw reading.fault("the header "
                    + TextTable.quote(table.preamble().get(table.preamble().size() - 1))
                    + " names no known columns; expected " + DISPLACEMENT);
        }
        return unnamed();
    }

    private Vectors named(Header header) {
        if (header.find("tx").isPresent() && header.find("ux", "u").isEmpty()) {
            throw reading.fault("this is a traction, not a displacement with the columns " + DISPLACEMENT
                    + "; 'displace' reads tractions");
        }
        Column u = header.require(DISPLACEMENT, "ux", "u", "dx", "ux1", "vx");
        Column v = header.require(DISPLACEMENT, "uy", "v", "dy", "uy1", "vy");
        Column x = header.require(DISPLACEMENT, "x");
        Optional<Column> flags = header.find("flags", "flag");
        Optional<Column> mask = header.find("mask");
        boolean openPiv = u.name().equals("u")
                && x.unit().isEmpty()
                && (flags.isPresent()
                        || mask.isPresent()
                        || table.preamble().get(table.preamble().size() - 1).startsWith("#"));
        boolean pivLab = u.name().equals("u") && u.unit().contains("/");
        reading.note("Read as "
                + (openPiv ? "an OpenPIV table." : pivLab ? "a PIVlab table." : "a table with named columns."));
        Vectors vectors = vectors(x, header.require(DISPLACEMENT, "y"), u, v);
        if (u.name().equals("ux1")) {
            flags.ifPresent(column -> applyImageJFlags(vectors, table.column(column.index())));
        } else {
            flags.ifPresent(column -> dropWhere(vectors, column.index(), flag -> flag > 0 || flag < 0));
        }
        mask.ifPresent(column -> dropMasked(vectors, table.column(column.index())));
        header.find("vectortype").ifPresent(column -> applyPivLabTypes(vectors, table.column(column.index())));
        header.find("replaced")
                .ifPresent(column -> markReplaced(vectors, table.column(column.index()), flag -> flag > 0));
        vectors.yUp = openPiv && descends(vectors.y);
        return vectors;
    }

    private Vectors unnamed() {
        int width = table.width();
        if (width < 4 || width > IMAGEJ_COLUMNS || !hasPositions()) {
            throw reading.fault(
                    "no known layout: " + width + " columns without a header. Expected the header " + DISPLACEMENT
                            + ", or a file of ImageJ PIV, OpenPIV or PIVlab; a matrix of u needs the matrix of v as a second file");
        }
        double[] x = table.column(0);
        boolean yFastest = x.length > 1 && x[0] == x[1];
        boolean openPiv = !yFastest && (width == 5 || width == 6);
        reading.note("Read as "
                + (width == IMAGEJ_COLUMNS
                        ? "a table of ImageJ's PIV plugin"
                        : openPiv ? "an OpenPIV table" : "a table")
                + " without a header: x, y, ux, uy.");
        Vectors vectors =
                vectors(new Column(0, "x", ""), new Column(1, "y", ""), new Column(2, "u", ""), new Column(3, "v", ""));
        if (width == IMAGEJ_COLUMNS) {
            applyImageJFlags(vectors, table.column(IMAGEJ_COLUMNS - 1));
        } else if (openPiv) {
            IntStream.range(4, width).forEach(column -> dropMasked(vectors, table.column(column)));
            vectors.yUp = descends(vectors.y);
        } else if (width > 4
                && Arrays.stream(table.column(4)).allMatch(type -> type == 0 || type == 1 || type == 2 || type == 3)
                && Arrays.stream(table.column(4)).anyMatch(type -> type == 1)) {
            applyPivLabTypes(vectors, table.column(4));
        }
        return vectors;
    }

    /** Tells a table of points from a narrow matrix: its first column repeats, or it has very many rows. */
    private boolean hasPositions() {
        return table.rows() > 8 * table.width()
                || Arrays.stream(table.column(0)).distinct().count() <= table.rows() / 2;
    }

    private Vectors vectors(Column x, Column y, Column u, Column v) {
        OptionalDouble hint = impliedInterval();
        double[] alongX = Vectors.scaled(table.column(u.index()), reading.displacement(u.unit(), hint));
        double[] alongY = Vectors.scaled(table.column(v.index()), reading.displacement(v.unit(), hint));
        return new Vectors(position(x), position(y), alongX, alongY);
    }

    private OptionalDouble impliedInterval() {
        Matcher factors = PIVLAB_FACTORS.matcher(String.join(" ", table.preamble()));
        double interval = factors.find()
                ? Cells.number(factors.group(1), '.').orElse(0)
                        / Cells.number(factors.group(2), '.').orElse(0)
                : 0;
        return interval > 0 && Double.isFinite(interval) ? OptionalDouble.of(interval) : OptionalDouble.empty();
    }

    private double[] position(Column column) {
        return Vectors.scaled(complete(column, "a position"), reading.length(column.unit()));
    }

    private double[] complete(Column column, String what) {
        double[] values = table.column(column.index());
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw new InputException(table.where(row) + ": " + column.name() + " is missing or not finite, and "
                        + what + " can have no gaps");
            }
        }
        return values;
    }

    /** OpenPIV does not record whether it turned y upwards, but if it did, y falls from row to row. */
    private boolean descends(double[] y) {
        boolean rises = IntStream.range(1, y.length).anyMatch(i -> y[i] > y[i - 1]);
        boolean falls = IntStream.range(1, y.length).anyMatch(i -> y[i] < y[i - 1]);
        if (rises && falls && reading.options.yUp() == null) {
            throw reading.fault("the rows are not in OpenPIV's order, which alone shows the direction of y; give "
                    + reading.options.spelling().direction(true) + " (current versions) or "
                    + reading.options.spelling().direction(false));
        }
        return falls;
    }

    private void dropWhere(Vectors vectors, int column, DoublePredicate invalid) {
        double[] flags = table.column(column);
        vectors.drop(i -> invalid.test(flags[i]));
    }

    /** Older files have the signal-to-noise ratio here, or a 1 for each good vector; neither is a mask. */
    private static void dropMasked(Vectors vectors, double[] mask) {
        if (Arrays.stream(mask).allMatch(flag -> flag == 0 || flag == 1)) {
            long movingButMarked = IntStream.range(0, mask.length)
                    .filter(i -> mask[i] == 1 && vectors.isPresent(i) && vectors.u[i] != 0)
                    .count();
            double bad = 2 * movingButMarked > mask.length ? 0 : 1;
            vectors.drop(i -> mask[i] == bad);
        }
    }

    private static void applyImageJFlags(Vectors vectors, double[] flags) {
        vectors.drop(i -> flags[i] == -1 || flags[i] == -2 || flags[i] == -22);
        markReplaced(vectors, flags, flag -> flag == 999 || flag == 9999);
    }

    private static void applyPivLabTypes(Vectors vectors, double[] types) {
        vectors.drop(i -> types[i] == 0);
        markReplaced(vectors, types, type -> type == 2);
    }

    private static void markReplaced(Vectors vectors, double[] flags, DoublePredicate replaced) {
        IntStream.range(0, flags.length).filter(i -> replaced.test(flags[i])).forEach(vectors.replaced::set);
    }
}
