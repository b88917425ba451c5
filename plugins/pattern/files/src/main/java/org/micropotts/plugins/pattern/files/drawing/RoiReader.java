package org.micropotts.plugins.pattern.files.drawing;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiDecoder;
import ij.process.FloatPolygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads ImageJ selections, in pixels. */
final class RoiReader {
    private static final int HEADER = 64;
    private static final int MOST_UNPACKED = 1 << 26;

    private RoiReader() {}

    static Sheet read(byte[] bytes) {
        Geometry inside = inside(bytes, new Budget());
        if (inside.isEmpty()) {
            throw new ContentFault("it holds a line, a point or a text, which has no inside");
        }
        return new Sheet(inside, OptionalDouble.empty());
    }

    /** Reads the ZIP archive that ImageJ's ROI Manager, Cellpose and StarDist save. */
    static OutlineSet readSet(byte[] bytes) {
        // A ZIP stream that ends between two entries looks complete, so look for the record that ends the archive.
        int tail = Math.min(bytes.length, 1 << 17);
        if (!new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1).contains("PK\5\6")) {
            throw new ContentFault("it is cut off");
        }
        Budget budget = new Budget();
        SortedMap<Integer, Supplier<Geometry>> readers = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            int left = MOST_UNPACKED;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(left);
                left -= Math.max(HEADER, content.length);
                if (left <= 0) {
                    throw new ContentFault("it unpacks to more than " + (MOST_UNPACKED >> 20) + " MB");
                }
                // macOS adds a file "._NAME" of its own for each one that it packs.
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (name.toLowerCase(Locale.ROOT).endsWith(".roi") && !name.startsWith("._")) {
                    readers.put(readers.size() + 1, () -> inside(content, budget));
                }
            }
        } catch (IOException e) {
            throw new ContentFault("it is a damaged or encrypted ZIP archive");
        }
        return new OutlineSet(readers);
    }

    /** Empty for a selection that has no inside. */
    private static Geometry inside(byte[] bytes, Budget budget) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        check(file);
        // ImageJ's decoder needs fonts for a text.
        int subtype = file.getShort(RoiDecoder.SUBTYPE);
        if (subtype == RoiDecoder.TEXT || subtype == RoiDecoder.IMAGE) {
            return Areas.FACTORY.createPolygon();
        }
        Roi roi = RoiDecoder.openFromByteArray(bytes);
        if (roi == null) {
            throw new ContentFault("it holds a damaged selection");
        }
        return roi.isArea() ? Areas.filled(shape(roi), budget) : Areas.FACTORY.createPolygon();
    }

    /** ImageJ's decoder trusts the counts in the header. */
    private static void check(ByteBuffer file) {
        if (file.limit() < HEADER) {
            throw new ContentFault("it is cut off");
        }
        long points = file.getChar(RoiDecoder.N_COORDINATES);
        boolean hasPoints = file.get(RoiDecoder.TYPE) == 0 || file.get(RoiDecoder.TYPE) > 3;
        if (points == 0 && hasPoints) {
            points = Integer.toUnsignedLong(file.getInt(RoiDecoder.SIZE));
        }
        long floats = Integer.toUnsignedLong(file.getInt(RoiDecoder.SHAPE_ROI_SIZE));
        if (HEADER + 4 * Math.max(points, floats) > file.limit()) {
            throw new ContentFault("it is cut off");
        }
        // Skip the second header: it holds no geometry, and its lengths would need checking too.
        file.putInt(RoiDecoder.HEADER2_OFFSET, 0);
    }

    private static Shape shape(Roi roi) {
        if (roi instanceof ShapeRoi composite) {
            return AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase())
                    .createTransformedShape(composite.getShape());
        } else if (roi.getType() == Roi.OVAL) {
            Rectangle2D box = roi.getFloatBounds();
            return new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        }
        FloatPolygon polygon = roi.getFloatPolygon();
        List<Coordinate> points = IntStream.range(0, polygon.npoints)
                .mapToObj(i -> Areas.point(polygon.xpoints[i], polygon.ypoints[i]))
                .toList();
        return Areas.path(List.of(points), Path2D.WIND_EVEN_ODD);
    }
}
