package org.micropotts.plugins.output.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.plugins.output.format.Csv;

/** The integrals of a user's field as tables: over the frames of a stack, and over the cells of a label image. */
public record FieldTables(FieldResult fields) {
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
        Map<String, ToDoubleFunction<FieldSums>> columns = new LinkedHashMap<>();
        columns.put("frame", FieldSums::frame);
        columns.put("label", FieldSums::label);
        columns.put("area_um2", FieldSums::area);
        columns.put("centroid_x_um", row -> row.centroid().x());
        columns.put("centroid_y_um", row -> row.centroid().y());
        columns.put("traction_total_nN", row -> row.traction().total().mean());
        columns.put("net_x_nN", row -> row.traction().net().x());
        columns.put("net_y_nN", row -> row.traction().net().y());
        columns.put("torque_nN_um", row -> row.traction().torque());
        columns.put("moment_xx_nN_um", row -> row.traction().moment(0, 0));
        columns.put("moment_xy_nN_um", row -> row.traction().moment(0, 1));
        columns.put("moment_yy_nN_um", row -> row.traction().moment(1, 1));
        columns.put("peak_Pa", row -> FieldMeasures.peakInPascal(row.traction().field()));
        columns.put("strain_energy_fJ", FieldSums::strainEnergy);
        columns.put("regularization_um2_per_Pa2", FieldSums::regularization);
        return Csv.table(List.copyOf(columns.keySet()), table -> {
            for (FieldSums row : rows) {
                columns.values().forEach(column -> table.number(column.applyAsDouble(row)));
                table.endRow();
            }
        });
    }
}
