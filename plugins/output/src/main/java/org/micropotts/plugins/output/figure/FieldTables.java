package org.micropotts.plugins.output.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.format.Csv;
import org.micropotts.plugins.output.format.FieldKind;

/** The integrals of a user's field as tables: over the frames of a stack, and over the cells of a label image. */
public record FieldTables(FieldResult fields) {
    private static final List<String> COLUMNS = List.of(
            "frame",
            "label",
            "area_um2",
            "centroid_x_um",
            "centroid_y_um",
            "traction_total_nN",
            "net_x_nN",
            "net_y_nN",
            "torque_nN_um",
            "moment_xx_nN_um",
            "moment_xy_nN_um",
            "moment_yy_nN_um",
            "peak_Pa",
            "strain_energy_fJ",
            "regularization_um2_per_Pa2");

    /** {@return the integrals of the first frame, within any mask or region} */
    public Optional<FieldSums> whole() {
        return fields.sums().stream().findFirst();
    }

    public List<FieldSums> frames() {
        return fields.sums().stream().filter(sums -> sums.label() == 0).toList();
    }

    public List<FieldSums> cells() {
        return fields.sums().stream().filter(sums -> sums.label() != 0).toList();
    }

    public List<FieldSums> cellsOfFirstFrame() {
        return fields.sums().stream()
                .skip(1)
                .takeWhile(sums -> sums.label() != 0)
                .toList();
    }

    public static ResultFiles.Content csv(List<FieldSums> rows) {
        return Csv.table(COLUMNS, table -> {
            for (FieldSums row : rows) {
                Traction force = row.traction();
                table.precise(row.frame()).precise(row.label());
                DoubleStream.of(
                                row.area(),
                                row.centroid().x(),
                                row.centroid().y(),
                                force.total().mean(),
                                force.net().x(),
                                force.net().y(),
                                force.torque(),
                                force.moment(0, 0),
                                force.moment(0, 1),
                                force.moment(1, 1),
                                FieldKind.TRACTION.factor() * FieldMeasures.peak(force.field()),
                                row.strainEnergy(),
                                row.regularization())
                        .forEach(table::number);
                table.endRow();
            }
        });
    }
}
