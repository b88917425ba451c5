package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.figure.FieldTables;
import org.micropotts.plugins.output.figure.Plot;

/** The page of a user's own field. */
public final class FieldReport {
    private FieldReport() {}

    public static String html(FieldResult fields) {
        Page page = new Page(fields.title());
        for (String note : fields.notes()) {
            if (note.startsWith(FieldResult.CAUTION)) {
                page.warning(note);
            } else {
                page.paragraph(note);
            }
        }
        FieldTables tables = new FieldTables(fields);
        new ForceSections(
                        tables.whole().map(FieldSums::traction),
                        fields.traction(),
                        fields.displacement(),
                        fields.reconstruction(),
                        fields.strainEnergy(),
                        fields.outline())
                .addTo(page);
        if (!tables.cellsOfFirstFrame().isEmpty()) {
            page.section("Cells")
                    .table(tables.cellsOfFirstFrame())
                    .text("Label", cell -> Integer.toString(cell.label()))
                    .text("Centroid (µm)", cell -> readable(cell.centroid()))
                    .number("Area (µm²)", FieldSums::area)
                    .estimate("Total force (nN)", cell -> cell.traction().total())
                    .number("Moment, xx + yy (nN·µm)", FieldReport::moment)
                    .number("Strain energy (fJ)", FieldSums::strainEnergy);
        }
        if (tables.frames().size() > 1) {
            page.section("Over time")
                    .gallery()
                    .add(overTime(tables.frames(), "Moment, xx + yy (nN·µm)", FieldReport::moment), "From series.csv.")
                    .add(overTime(tables.frames(), "Strain energy (fJ)", FieldSums::strainEnergy), "From series.csv.");
        }
        return page.section("Parameters")
                .values("Parameter", fields.parameters())
                .html();
    }

    private static double moment(FieldSums sums) {
        return sums.traction().moment(0, 0) + sums.traction().moment(1, 1);
    }

    private static Plot overTime(List<FieldSums> frames, String label, ToDoubleFunction<FieldSums> value) {
        double[] numbers = frames.stream().mapToDouble(FieldSums::frame).toArray();
        double[] values = frames.stream().mapToDouble(value).toArray();
        return new Plot("Frame", label).line("", Colours.curve(0), numbers, values);
    }
}
