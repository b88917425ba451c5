package org.micropotts.plugins.output.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.ResultFiles;

/** Writes VTK's legacy binary format, which ParaView opens. */
public final class Vtk {
    private Vtk() {}

    /** {@return the field as structured points in the plane z = 0} */
    public static ResultFiles.Content of(VectorField field, FieldKind kind) {
        Grid grid = field.grid();
        String spacing = Numbers.significant(grid.spacing(), 12);
        String header = String.join(
                "\n",
                "# vtk DataFile Version 3.0",
                "micropotts " + kind.fileName() + "; lengths in um, y down",
                "BINARY",
                "DATASET STRUCTURED_POINTS",
                "DIMENSIONS " + grid.columns() + " " + grid.rows() + " 1",
                "ORIGIN " + Numbers.significant(grid.x0(), 12) + " " + Numbers.significant(grid.y0(), 12) + " 0",
                "SPACING " + spacing + " " + spacing + " " + spacing,
                "POINT_DATA " + grid.size(),
                "VECTORS " + kind.fileName() + "_" + kind.asciiUnit() + " float\n");
        return out -> {
            out.write(header.getBytes(StandardCharsets.US_ASCII));
            for (int row = 0; row < grid.rows(); row++) {
                out.write(line(field, kind.factor(), row));
            }
            out.write('\n');
        };
    }

    private static byte[] line(VectorField field, double factor, int row) {
        float[] values = new float[3 * field.grid().columns()];
        for (int column = 0; 3 * column < values.length; column++) {
            values[3 * column] = (float) (factor * field.x(column, row));
            values[3 * column + 1] = (float) (factor * field.y(column, row));
        }
        return bigEndian(values);
    }

    static byte[] bigEndian(float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }
}
