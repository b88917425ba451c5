package org.micropotts.engine.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.geometry.Point;

/** Points in a checkpoint. */
public final class Points {
    private Points() {}

    public static void write(DataOutput out, Point point) throws IOException {
        out.writeDouble(point.x());
        out.writeDouble(point.y());
    }

    public static Point read(DataInput in) throws IOException {
        return new Point(in.readDouble(), in.readDouble());
    }
}
