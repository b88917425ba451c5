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
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Reads an ImageJ selection, in pixels. */
final class RoiReader {
    private static final int HEADER = 64;

    private RoiReader() {}

    static Sheet read(byte[] bytes) {
        check(ByteBuffer.wrap(bytes));
        Roi roi = RoiDecoder.openFromByteArray(bytes);
        if (roi == null) {
            throw new Reading.Fault("it holds no selection");
        } else if (!roi.isArea()) {
            throw new Reading.Fault(
                    "it holds a selection of the kind \"" + roi.getTypeAsString() + "\", which has no inside");
        }
        return new Sheet(Areas.filled(shape(roi), new Budget()), OptionalDouble.empty());
    }

    /** ImageJ's decoder trusts the counts in the header, and needs fonts for a text. */
    private static void check(ByteBuffer file) {
        if (file.limit() < HEADER) {
            throw new Reading.Fault("it is cut off");
        }
        long points = file.getChar(RoiDecoder.N_COORDINATES);
        boolean hasPoints = file.get(RoiDecoder.TYPE) == 0 || file.get(RoiDecoder.TYPE) > 3;
        if (points == 0 && hasPoints) {
            points = Integer.toUnsignedLong(file.getInt(RoiDecoder.SIZE));
        }
        long floats = Integer.toUnsignedLong(file.getInt(RoiDecoder.SHAPE_ROI_SIZE));
        int subtype = file.getShort(RoiDecoder.SUBTYPE);
        if (HEADER + 4 * Math.max(points, floats) > file.limit()) {
            throw new Reading.Fault("it is cut off");
        } else if (subtype == RoiDecoder.TEXT || subtype == RoiDecoder.IMAGE) {
            throw new Reading.Fault("it holds a text or an image, and no outline");
        }
        // The second header has only a name, properties and counters, with more lengths to distrust.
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
