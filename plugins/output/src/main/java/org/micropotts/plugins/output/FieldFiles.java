package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.plugins.output.figure.FieldMap;
import org.micropotts.plugins.output.format.Csv;
import org.micropotts.plugins.output.format.FieldKind;
import org.micropotts.plugins.output.format.Tiff;
import org.micropotts.plugins.output.format.Vtk;

/** The four files of a vector field. */
final class FieldFiles {
    private static final int PICTURE_WIDTH = 992;

    private FieldFiles() {}

    /** Writes the table, the TIFF, the VTK file and the map, if there is a field. */
    static void write(Optional<VectorField> found, FieldKind kind, List<Contour> outline, ResultFiles files)
            throws IOException {
        if (found.isEmpty()) {
            return;
        }
        VectorField field = found.get();
        files.write(kind.fileName() + ".csv", table(field, kind));
        files.write(kind.fileName() + ".tif", Tiff.of(field, kind));
        files.write(kind.fileName() + ".vtk", Vtk.of(field, kind));
        files.write(
                kind.fileName() + ".png",
                FieldMap.of(field, kind, outline).picture().png(PICTURE_WIDTH));
    }

    static ResultFiles.Content table(VectorField field, FieldKind kind) {
        Grid grid = field.grid();
        double factor = kind.factor();
        return Csv.table(List.of("x_um", "y_um", kind.column("x"), kind.column("y")), table -> {
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < grid.columns(); column++) {
                    table.coordinate(grid.x(column)).coordinate(grid.y(row));
                    table.number(factor * field.x(column, row))
                            .number(factor * field.y(column, row))
                            .endRow();
                }
            }
        });
    }
}
