package org.micropotts.plugins.pattern.files;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes a GDSII stream in µm, with steps of 1 nm. */
final class Gds {
    private final ByteBuffer out = ByteBuffer.allocate(1 << 16);

    Gds() {
        shorts(0x0002, 600).shorts(0x0102, new int[12]).text(0x0206, "LIB").reals(0x0305, 1e-3, 1e-9);
    }

    Gds cell(String name) {
        return shorts(0x0502, new int[12]).text(0x0606, name);
    }

    Gds end() {
        return shorts(0x0700);
    }

    Gds boundary(int layer, double... xy) {
        return shorts(0x0800).shorts(0x0D02, layer).shorts(0x0E02, 0).points(xy);
    }

    Gds box(int layer, double x0, double y0, double x1, double y1) {
        return boundary(layer, x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
    }

    Gds path(int type, double width, double... xy) {
        return shorts(0x0900)
                .shorts(0x0D02, 1)
                .shorts(0x0E02, 0)
                .shorts(0x2102, type)
                .lengths(0x0F03, width)
                .points(xy);
    }

    Gds reference(String name, boolean reflected, double magnification, double degrees, double x, double y) {
        return shorts(0x0A00)
                .text(0x1206, name)
                .shorts(0x1A01, reflected ? 0x8000 : 0)
                .reals(0x1B05, magnification)
                .reals(0x1C05, degrees)
                .points(x, y);
    }

    Gds array(String name, int columns, int rows, double pitch) {
        return shorts(0x0B00)
                .text(0x1206, name)
                .shorts(0x1302, columns, rows)
                .points(0, 0, columns * pitch, 0, 0, rows * pitch);
    }

    byte[] bytes() {
        shorts(0x0400);
        return Arrays.copyOf(out.array(), out.position());
    }

    private Gds points(double... xy) {
        return lengths(0x1003, xy).shorts(0x1100);
    }

    private void header(int type, int length) {
        out.putShort((short) (length + 4)).putShort((short) type);
    }

    private Gds shorts(int type, int... values) {
        header(type, 2 * values.length);
        Arrays.stream(values).forEach(value -> out.putShort((short) value));
        return this;
    }

    private Gds lengths(int type, double... values) {
        header(type, 4 * values.length);
        Arrays.stream(values).forEach(value -> out.putInt((int) Math.round(1000 * value)));
        return this;
    }

    private Gds reals(int type, double... values) {
        header(type, 8 * values.length);
        for (double value : values) {
            int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
            out.putLong(value == 0 ? 0 : (long) (exponent + 64) << 56 | (long) Math.scalb(value, 56 - 4 * exponent));
        }
        return this;
    }

    private Gds text(int type, String text) {
        byte[] bytes = (text.length() % 2 == 0 ? text : text + "\0").getBytes(StandardCharsets.US_ASCII);
        header(type, bytes.length);
        out.put(bytes);
        return this;
    }
}
