package org.micropotts.engine.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/** Points, and grids of them, in a checkpoint. */
public final class Points {
    private Points() {}

    public static void write(DataOutput out, Point point) throws IOException {
        out.writeDouble(point.x());
        out.writeDouble(point.y());
    }

    public static Point read(DataInput in) throws IOException {
        return new Point(in.readDouble(), in.readDouble());
    }

    public static void writeGrid(DataOutput out, Grid grid) throws IOException {
        write(out, new Point(grid.x0(), grid.y0()));
        out.writeDouble(grid.spacing());
        out.writeInt(grid.columns());
        out.writeInt(grid.rows());
    }

    public static Grid readGrid(DataInput in) throws IOException {
        return new Grid(in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), in.readInt());
    }
}
