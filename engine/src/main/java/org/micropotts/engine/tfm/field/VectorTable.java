package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.Table.Column;
import org.micropotts.engine.input.table.Header;
import org.micropotts.engine.input.table.TextTable;
import org.micropotts.engine.tfm.field.TableLayout.Program;

/** Reads one field from a table with a vector in each row. */
final class VectorTable {
    private static final String TRACTION = "x_um,y_um,tx_Pa,ty_Pa";
    private static final Map<String, Double> KILOPASCALS =
            Map.of("pa", 1e-3, "n/m^2", 1e-3, "pn/um^2", 1e-3, "kpa", 1.0, "nn/um^2", 1.0);
    /** The names of the two components, where # stands for x or y, and @ for u or v. */
    private static final List<String> COMPONENTS =
            List.of("u#", "@", "d#", "u#1", "v#", "displacement@", "displacement#", "#displacement", "velocity@");

    private final TextTable table;
    private final int[] rows;
    private final FieldSource source;

    /** Of all rows. */
    VectorTable(TextTable table, FieldSource source) {
        this(table, IntStream.range(0, table.rows()).toArray(), source);
    }

    private VectorTable(TextTable table, int[] rows, FieldSource source) {
        this.table = table;
        this.rows = rows;
        this.source = source;
    }

    /** The displacements of a table: one, or one for each value in a column of frames or times, in rising order. */
    static List<StoredField> fields(TextTable table, FieldSource source) {
        TableLayout layout = TableLayout.of(table, source);
        VectorTable whole = new VectorTable(table, source);
        double[] times = layout.header()
                .find("frame", "t", "time")
                .map(column -> whole.complete(column, "a frame"))
                .orElseGet(() -> new double[table.rows()]);
        Map<Double, List<Integer>> frames = IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.groupingBy(row -> times[row], TreeMap::new, Collectors.toList()));
        return frames.values().stream()
                .<StoredField>map(rows -> own -> new VectorTable(
                                table, rows.stream().mapToInt(Integer::intValue).toArray(), own)
                        .displacement(layout))
                .toList();
    }

    /** Traction in kPa. */
    Vectors traction() {
        Header header = Header.of(table, TableLayout.NAMES)
                .orElseThrow(() -> source.fault("a traction needs the header " + TRACTION));
        if (header.find("tx").isEmpty() && header.find("ux", "u").isPresent()) {
            throw source.fault("this is a displacement, not a traction with the columns " + TRACTION
                    + "; 'reconstruct' reads displacements");
        }
        Column x = header.require(TRACTION, "x");
        Column y = header.require(TRACTION, "y");
        if (x.unit().isEmpty() || x.unit().startsWith("p")) {
            throw source.fault("the positions need a unit of length in the header; expected " + TRACTION);
        }
        return new Vectors(
                position(x, ""),
                position(y, ""),
                stress(header.require(TRACTION, "tx")),
                stress(header.require(TRACTION, "ty")));
    }

    private double[] stress(Column column) {
        Double factor = KILOPASCALS.get(column.unit());
        if (factor == null) {
            throw source.fault("column " + column.name() + " needs the unit Pa or kPa; expected " + TRACTION);
        }
        source.note("Stresses are in " + (factor == 1 ? "kPa" : "Pa") + ".");
        return Vectors.scaled(complete(column, "a traction"), factor);
    }

    /** Displacement in µm. */
    private Vectors displacement(TableLayout layout) {
        Header header = layout.header();
        if (header.find("tx").isPresent() && header.find("ux", "u").isEmpty()) {
            throw source.fault("this is a traction, not a displacement with the columns " + TableLayout.EXPECTED
                    + "; 'displace' reads tractions");
        }
        String expected = TableLayout.EXPECTED + ", or names as in "
                + source.options.spelling().columns();
        UnaryOperator<String> alongX = name -> name.replace('#', 'x').replace('@', 'u');
        String pair = COMPONENTS.stream()
                .filter(name -> header.find(alongX.apply(name)).isPresent())
                .findFirst()
                .orElse(COMPONENTS.get(0));
        Column u = header.require(expected, alongX.apply(pair));
        Column v = header.require(expected, pair.replace('#', 'y').replace('@', 'v'));
        StatedScale scale = StatedScale.of(table.titles(), source);
        Column x = header.require(expected, "x");
        if (u.unit().isEmpty() && scale.vector().isEmpty() && x.micrometres().isPresent()) {
            String mixed = "the positions are in " + x.unit() + ", but the vectors state no unit";
            if (source.options.pixelSize() == null) {
                throw source.fault(mixed + "; name their columns as in ux_um, or give "
                        + source.option("pixel-size", "0.2 um") + " if they are in pixels");
            }
            source.caution(mixed + ", and are read as pixels.");
        }
        double[] us = component(u, scale, layout);
        double[] vs = component(v, scale, layout);
        Vectors vectors = new Vectors(
                position(x, scale.length()), position(header.require(expected, "y"), scale.length()), us, vs);
        vectors.scale = scale;
        applyFlags(vectors, layout);
        vectors.axes = axes(vectors, layout);
        return vectors;
    }

    private double[] component(Column column, StatedScale scale, TableLayout layout) {
        String unit = column.unit().isEmpty() ? scale.vector() : column.unit();
        return Vectors.scaled(
                values(column),
                layout.program() == Program.IMAGEJ ? source.length(unit) : source.displacement(unit, scale.interval()));
    }

    private double[] position(Column column, String statedUnit) {
        return Vectors.scaled(
                complete(column, "a position"), source.length(column.unit().isEmpty() ? statedUnit : column.unit()));
    }

    private double[] values(Column column) {
        double[] all = table.column(column.index());
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    private double[] complete(Column column, String what) {
        double[] values = values(column);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw new InputException(table.where(rows[i]) + ": " + column.name() + " is missing or not finite, and "
                        + what + " can have no gaps");
            }
        }
        return values;
    }

    private void applyFlags(Vectors vectors, TableLayout layout) {
        Header header = layout.header();
        header.find("flags", "flag").map(this::values).ifPresent(flags -> {
            if (layout.program() == Program.IMAGEJ) {
                vectors.drop(i -> flags[i] == -1 || flags[i] == -2 || flags[i] == -22);
                vectors.markReplaced(i -> flags[i] == 999 || flags[i] == 9999);
            } else if (layout.named() || Arrays.stream(flags).anyMatch(flag -> flag == 0)) {
                vectors.drop(i -> flags[i] > 0 || flags[i] < 0);
            }
        });
        header.find("mask").map(this::values).ifPresent(mask -> dropMasked(vectors, mask, layout));
        header.find("vectortype").map(this::values).ifPresent(vectors::applyPivLabTypes);
        header.find("replaced").map(this::values).ifPresent(flags -> vectors.markReplaced(i -> flags[i] > 0));
        header.find("chc", "isvalid", "valid").map(this::values).ifPresent(codes -> vectors.drop(i -> codes[i] <= 0));
        header.find("isnan").map(this::values).ifPresent(flags -> vectors.drop(i -> flags[i] > 0));
        if (layout.program() == Program.DAVIS && header.find("isvalid").isEmpty()) {
            // DaVis writes a vector that it has masked or rejected as zero.
            vectors.drop(i -> vectors.u[i] == 0 && vectors.v[i] == 0);
        }
    }

    /** In OpenPIV's column, 1 marks a gap. Other tables may mark the good vectors so, which shows if most have it. */
    private void dropMasked(Vectors vectors, double[] mask, TableLayout layout) {
        if (!TableLayout.areCodes(mask, 1)) {
            return;
        }
        long movingButMarked = IntStream.range(0, mask.length)
                .filter(i -> mask[i] == 1 && vectors.isPresent(i) && vectors.u[i] != 0)
                .count();
        boolean someUnmarked = Arrays.stream(mask).anyMatch(flag -> flag == 0);
        boolean stated = layout.named() && layout.program() == Program.OPENPIV && someUnmarked;
        double gap = stated || 2 * movingButMarked <= mask.length ? 1 : 0;
        if (gap == 0 && someUnmarked) {
            source.caution(
                    "most vectors have a mask of 1, so 1 was taken for valid and 0 for a gap; if 1 is the gap, name that column flags.");
        }
        vectors.drop(i -> mask[i] == gap);
    }

    /** The PIV programs list their points from the top of the image, so a y that falls points up. */
    private Axes axes(Vectors vectors, TableLayout layout) {
        FieldOptions.Spelling spelling = source.options.spelling();
        boolean open = source.options.yUp() == null;
        double[] y = vectors.y;
        boolean rises = IntStream.range(1, y.length).anyMatch(i -> y[i] > y[i - 1]);
        boolean falls = IntStream.range(1, y.length).anyMatch(i -> y[i] < y[i - 1]);
        switch (layout.program()) {
            case PIVLAB -> {
                if (open && (y.length < 2 || vectors.x[0] != vectors.x[1])) {
                    source.caution("the rows are not in PIVlab's order, which alone shows the direction of y; give "
                            + spelling.direction(false) + " or " + spelling.direction(true) + ".");
                    return Axes.OF_IMAGES;
                }
                return Axes.byOrder(vectors);
            }
            case OPENPIV, DAVIS, TECPLOT -> {
                if (rises && falls && open) {
                    throw source.fault(
                            "the rows are not in the PIV program's order, which alone shows the direction of y; give "
                                    + spelling.direction(true) + " (usual today) or " + spelling.direction(false));
                }
                boolean ascendingOpenPiv = layout.program() == Program.OPENPIV && !falls;
                if (ascendingOpenPiv && !layout.named() && open && !source.options.flipV()) {
                    source.caution(
                            "OpenPIV 0.21.7 to 0.23.3 writes v upwards while y ascends downwards, and this file does not show its version. For those versions give "
                                    + spelling.flipV() + "; " + spelling.direction(false) + " ends this warning.");
                }
                return new Axes(
                        false,
                        falls,
                        ascendingOpenPiv && layout.header().find("s2n").isPresent());
            }
            default -> {
                if (falls && !rises && open && !Axes.fall(vectors.x)) {
                    source.caution("y falls from row to row, as it does where it points up; give "
                            + spelling.direction(true) + " or " + spelling.direction(false) + ".");
                }
                return Axes.OF_IMAGES;
            }
        }
    }
}
