package org.micropotts.engine.work.mask;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;

/** GDSII in nanometres with y up: the cell PATTERN on layer 1/0, and for an array the cell ARRAY that refers to it. */
final class GdsMask {
    // Each is a record's type, followed by that of its data.
    private static final int HEADER = 0x0002;
    private static final int BGNLIB = 0x0102;
    private static final int LIBNAME = 0x0206;
    private static final int UNITS = 0x0305;
    private static final int ENDLIB = 0x0400;
    private static final int BGNSTR = 0x0502;
    private static final int STRNAME = 0x0606;
    private static final int ENDSTR = 0x0700;
    private static final int BOUNDARY = 0x0800;
    private static final int AREF = 0x0B00;
    private static final int LAYER = 0x0D02;
    private static final int DATATYPE = 0x0E02;
    private static final int XY = 0x1003;
    private static final int ENDEL = 0x1100;
    private static final int SNAME = 0x1206;
    private static final int COLROW = 0x1302;

    /** The times of change and access are fixed, so that a pattern always gives the same bytes. */
    private static final int[] DATES = {2000, 1, 1, 0, 0, 0, 2000, 1, 1, 0, 0, 0};

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    private GdsMask() {}

    static byte[] bytes(Photomask mask) {
        GdsMask gds = new GdsMask();
        gds.put(HEADER, 600).put(BGNLIB, DATES).name(LIBNAME, "MICROPOTTS");
        gds.record(
                UNITS,
                ByteBuffer.allocate(16).putLong(real(1e-3)).putLong(real(1e-9)).array());
        gds.put(BGNSTR, DATES).name(STRNAME, "PATTERN");
        for (Contour piece : mask.pieces()) {
            List<Point> closed = new ArrayList<>(piece.points());
            closed.add(closed.get(0));
            gds.put(BOUNDARY).put(LAYER, 1).put(DATATYPE, 0).points(closed).put(ENDEL);
        }
        gds.put(ENDSTR);
        MaskArray array = mask.array();
        if (array.repeats()) {
            double pitch = Units.toDecimals(array.pitch(), 3);
            double bottom = (array.rows() - 1) * pitch;
            gds.put(BGNSTR, DATES)
                    .name(STRNAME, "ARRAY")
                    .put(AREF)
                    .name(SNAME, "PATTERN")
                    .put(COLROW, array.columns(), array.rows());
            gds.points(List.of(new Point(0, bottom), new Point(array.columns() * pitch, bottom), new Point(0, -pitch)));
            gds.put(ENDEL).put(ENDSTR);
        }
        return gds.put(ENDLIB).file.toByteArray();
    }

    /** A positive number as a fraction of 56 bits times a power of 16, whose exponent is stored plus 64. */
    private static long real(double value) {
        int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
        return ((exponent + 64L) << 56) | (long) Math.scalb(value, 56 - 4 * exponent);
    }

    private GdsMask points(List<Point> points) {
        ByteBuffer data = ByteBuffer.allocate(8 * points.size());
        points.forEach(
                point -> data.putInt((int) Math.round(1000 * point.x())).putInt((int) Math.round(-1000 * point.y())));
        return record(XY, data.array());
    }

    private GdsMask name(int type, String name) {
        return record(type, Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), name.length() + name.length() % 2));
    }

    private GdsMask put(int type, int... shorts) {
        ByteBuffer data = ByteBuffer.allocate(2 * shorts.length);
        Arrays.stream(shorts).forEach(value -> data.putShort((short) value));
        return record(type, data.array());
    }

    private GdsMask record(int type, byte[] data) {
        file.writeBytes(ByteBuffer.allocate(4 + data.length)
                .putShort((short) (4 + data.length))
                .putShort((short) type)
                .put(data)
                .array());
        return this;
    }
}
