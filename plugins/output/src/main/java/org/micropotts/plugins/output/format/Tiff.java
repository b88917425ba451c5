package org.micropotts.plugins.output.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.ResultFiles;

/** Writes uncompressed TIFF with the calibration, value unit and slice labels that ImageJ reads. */
public final class Tiff {
    private static final int BIG_ENDIAN_TIFF = 0x4d4d002a;
    private static final int BYTE = 1;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int IMAGEJ_MAGIC = 0x494a494a;
    private static final int IMAGEJ_LABELS = 0x6c61626c;

    private Tiff() {}

    /** One tag of a directory. A value of more than four bytes is the position of the data. */
    private record Tag(int id, int type, int count, int value) {}

    /** {@return an 8-bit image, 255 inside the mask and 0 outside} */
    public static ResultFiles.Content of(Mask mask) {
        Grid grid = mask.grid();
        return out -> {
            out.write(header(grid, 1, List.of("mask"), ""));
            byte[] line = new byte[grid.columns()];
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < line.length; column++) {
                    line[column] = (byte) (mask.contains(column, row) ? 255 : 0);
                }
                out.write(line);
            }
        };
    }

    /** {@return a 32-bit stack of the x component, the y component and the magnitude, in the kind's unit} */
    public static ResultFiles.Content of(VectorField field, FieldKind kind) {
        Grid grid = field.grid();
        return out -> {
            List<String> labels = List.of(kind.column("x"), kind.column("y"), "magnitude_" + kind.asciiUnit());
            out.write(header(grid, Float.BYTES, labels, "vunit=" + kind.asciiUnit() + "\n"));
            for (int slice = 0; slice < labels.size(); slice++) {
                for (int row = 0; row < grid.rows(); row++) {
                    out.write(line(field, kind.factor(), slice, row));
                }
            }
        };
    }

    private static byte[] line(VectorField field, double factor, int slice, int row) {
        float[] values = new float[field.grid().columns()];
        for (int column = 0; column < values.length; column++) {
            double x = field.x(column, row);
            double y = field.y(column, row);
            values[column] = (float) (factor * (slice == 0 ? x : slice == 1 ? y : Math.sqrt(x * x + y * y)));
        }
        return Vtk.bigEndian(values);
    }

    /** All that precedes the pixels. ImageJ needs the slices to follow each other without a gap. */
    private static byte[] header(Grid grid, int pixelBytes, List<String> labels, String properties) {
        ByteBuffer head = ByteBuffer.allocate(2048).putInt(BIG_ENDIAN_TIFF).putInt(0);
        Tag description = put(head, 270, ASCII, description(grid, labels.size(), properties));
        int resolution = head.position();
        long denominator = (long) Math.min(1e9, 1e9 * grid.spacing());
        head.putInt((int) Math.round(denominator / grid.spacing())).putInt((int) denominator);
        Tag labelSizes = new Tag(50838, LONG, labels.size() + 1, head.position());
        head.putInt(3 * Integer.BYTES);
        labels.forEach(label -> head.putInt(2 * label.length()));
        Tag labelText = put(head, 50839, BYTE, labelBlock(labels));
        head.putInt(4, head.position());
        int sliceBytes = grid.size() * pixelBytes;
        for (int slice = 0; slice < labels.size(); slice++) {
            List<Tag> tags = new ArrayList<>(List.of(
                    new Tag(256, LONG, 1, grid.columns()),
                    new Tag(257, LONG, 1, grid.rows()),
                    shortTag(258, 8 * pixelBytes),
                    shortTag(259, 1), // not compressed
                    shortTag(262, 1), // zero is black
                    description,
                    new Tag(273, LONG, 1, head.capacity() + slice * sliceBytes),
                    shortTag(277, 1), // samples per pixel
                    new Tag(278, LONG, 1, grid.rows()),
                    new Tag(279, LONG, 1, sliceBytes),
                    new Tag(282, RATIONAL, 1, resolution),
                    new Tag(283, RATIONAL, 1, resolution),
                    shortTag(296, 1), // the resolution's unit is in the description
                    shortTag(339, pixelBytes == 1 ? 1 : 3))); // unsigned or floating point
            if (slice == 0) {
                tags.addAll(List.of(labelSizes, labelText));
            }
            head.putShort((short) tags.size());
            for (Tag tag : tags) {
                head.putShort((short) tag.id())
                        .putShort((short) tag.type())
                        .putInt(tag.count())
                        .putInt(tag.value());
            }
            head.putInt(slice + 1 < labels.size() ? head.position() + Integer.BYTES : 0);
        }
        return head.array();
    }

    private static byte[] description(Grid grid, int slices, String properties) {
        return ("ImageJ=1.54p\n" + (slices > 1 ? "images=" + slices + "\nslices=" + slices + "\n" : "")
                        + "unit=micron\n" + properties
                        + "xorigin=" + Numbers.significant(-grid.bounds().minX() / grid.spacing(), 10)
                        + "\nyorigin=" + Numbers.significant(-grid.bounds().minY() / grid.spacing(), 10) + "\n\0")
                .getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] labelBlock(List<String> labels) {
        byte[] text = String.join("", labels).getBytes(StandardCharsets.UTF_16BE);
        return ByteBuffer.allocate(3 * Integer.BYTES + text.length)
                .putInt(IMAGEJ_MAGIC)
                .putInt(IMAGEJ_LABELS)
                .putInt(labels.size())
                .put(text)
                .array();
    }

    private static Tag put(ByteBuffer head, int id, int type, byte[] data) {
        Tag tag = new Tag(id, type, data.length, head.position());
        // What follows must start at an even position.
        head.put(data).position(head.position() + data.length % 2);
        return tag;
    }

    private static Tag shortTag(int id, int value) {
        return new Tag(id, SHORT, 1, value << 16);
    }
}
