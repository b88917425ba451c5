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
                    .table(
                            List.of(
                                    "Label",
                                    "Centroid (µm)",
                                    "Area (µm²)",
                                    "Total force (nN)",
                                    "Moment, xx + yy (nN·µm)",
                                    "Strain energy (fJ)"),
                            tables.cellsOfFirstFrame().stream()
                                    .map(cell -> List.of(
                                            Integer.toString(cell.label()),
                                            readable(cell.centroid().x()) + ", "
                                                    + readable(cell.centroid().y()),
                                            readable(cell.area()),
                                            readable(cell.traction().total()),
                                            readable(moment(cell)),
                                            readable(cell.strainEnergy())))
                                    .toList());
        }
        if (tables.frames().size() > 1) {
            page.section("Over time")
                    .figures(List.of(
                            overTime(tables.frames(), "Moment, xx + yy (nN·µm)", FieldReport::moment),
                            overTime(tables.frames(), "Strain energy (fJ)", FieldSums::strainEnergy)));
        }
        return page.section("Parameters")
                .table("Parameter", fields.parameters())
                .html();
    }

    private static double moment(FieldSums sums) {
        return sums.traction().moment(0, 0) + sums.traction().moment(1, 1);
    }

    private static Figure overTime(List<FieldSums> frames, String label, ToDoubleFunction<FieldSums> value) {
        Plot plot = new Plot("Frame", label)
                .line(
                        "",
                        Colours.curve(0),
                        frames.stream().mapToDouble(FieldSums::frame).toArray(),
                        frames.stream().mapToDouble(value).toArray());
        return Figure.of(plot.picture(), "From series.csv.");
    }
}
