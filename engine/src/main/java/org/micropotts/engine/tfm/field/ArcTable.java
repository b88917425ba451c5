package org.micropotts.engine.tfm.field;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Table.Column;
import org.micropotts.engine.input.table.Header;
import org.micropotts.engine.input.table.TextTable;

/**
 * Measured arcs, from a table with the columns {@code span_um} and {@code radius_um}.
 *
 * @param notes how the file was read
 */
public record ArcTable(List<Entry> arcs, List<String> notes) {
    private static final String EXPECTED = "span_um,radius_um";

    /** One arc, in µm. */
    public record Entry(double span, double radius) {}

    /** Reads the table; of the options only the pixel size matters. */
    public static ArcTable read(InputFile file, FieldOptions options) {
        TextTable table = new TextTable(file);
        FieldSource source = new FieldSource(file.name(), options);
        Header header = Header.of(table, "span|d|radius|r")
                .orElseThrow(() -> source.fault("a table of arcs needs the header " + EXPECTED));
        Column span = header.require(EXPECTED, "span", "d", "distance", "spanningdistance", "arcspan");
        Column radius = header.require(EXPECTED, "radius", "r", "arcradius");
        double[] spans = Vectors.scaled(table.column(span.index()), source.length(span.unit()));
        double[] radii = Vectors.scaled(table.column(radius.index()), source.length(radius.unit()));
        List<Entry> arcs = new ArrayList<>();
        for (int row = 0; row < spans.length; row++) {
            if (spans[row] <= 0 || radii[row] <= 0) {
                throw new InputException(table.where(row) + ": span and radius must be positive");
            }
            if (!Double.isNaN(spans[row] + radii[row])) {
                arcs.add(new Entry(spans[row], radii[row]));
            }
        }
        if (arcs.isEmpty()) {
            throw source.fault("no row has both a span and a radius");
        }
        source.note("Read " + arcs.size() + " arcs; " + (spans.length - arcs.size())
                + " rows with a missing value were left out.");
        return new ArcTable(List.copyOf(arcs), source.notes());
    }
}
