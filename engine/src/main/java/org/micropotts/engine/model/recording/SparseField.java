package org.micropotts.engine.model.recording;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.store.Points;

/** A field without its zeros, in single precision. A traction is zero but along the contour, and a movie holds many. */
final class SparseField {
    private final Grid grid;
    private final int[] points;
    /** x and y of each point in turn. */
    private final float[] values;

    private SparseField(Grid grid, int count) {
        this.grid = grid;
        points = new int[count];
        values = new float[2 * count];
    }

    static SparseField of(VectorField field) {
        int columns = field.grid().columns();
        int[] points = IntStream.range(0, field.grid().size())
                .filter(at -> field.x(at % columns, at / columns) != 0 || field.y(at % columns, at / columns) != 0)
                .toArray();
        SparseField sparse = new SparseField(field.grid(), points.length);
        for (int i = 0; i < points.length; i++) {
            sparse.points[i] = points[i];
            sparse.values[2 * i] = (float) field.x(points[i] % columns, points[i] / columns);
            sparse.values[2 * i + 1] = (float) field.y(points[i] % columns, points[i] / columns);
        }
        return sparse;
    }

    VectorField field() {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int i = 0; i < points.length; i++) {
            x[points[i]] = values[2 * i];
            y[points[i]] = values[2 * i + 1];
        }
        return new VectorField(grid, x, y);
    }

    void save(DataOutput out) throws IOException {
        Points.writeGrid(out, grid);
        out.writeInt(points.length);
        for (int i = 0; i < points.length; i++) {
            out.writeInt(points[i]);
            out.writeFloat(values[2 * i]);
            out.writeFloat(values[2 * i + 1]);
        }
    }

    static SparseField restore(DataInput in) throws IOException {
        Grid grid = Points.readGrid(in);
        SparseField sparse = new SparseField(grid, in.readInt());
        for (int i = 0; i < sparse.points.length; i++) {
            sparse.points[i] = in.readInt();
            sparse.values[2 * i] = in.readFloat();
            sparse.values[2 * i + 1] = in.readFloat();
        }
        return sparse;
    }
}
