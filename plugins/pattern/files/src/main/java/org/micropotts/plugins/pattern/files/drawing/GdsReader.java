package org.micropotts.plugins.pattern.files.drawing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.micropotts.api.ParameterException;

/** Reads the boundaries, boxes, paths, references and arrays of a GDSII stream, in its user units. */
final class GdsReader {
    private static final int UNITS = 0x03;
    private static final int ENDLIB = 0x04;
    private static final int STRNAME = 0x06;
    private static final int BOUNDARY = 0x08;
    private static final int PATH = 0x09;
    private static final int SREF = 0x0A;
    private static final int AREF = 0x0B;
    private static final int LAYER = 0x0D;
    private static final int DATATYPE = 0x0E;
    private static final int WIDTH = 0x0F;
    private static final int XY = 0x10;
    private static final int ENDEL = 0x11;
    private static final int SNAME = 0x12;
    private static final int COLROW = 0x13;
    private static final int STRANS = 0x1A;
    private static final int MAG = 0x1B;
    private static final int ANGLE = 0x1C;
    private static final int PATHTYPE = 0x21;
    private static final int BOX = 0x2D;
    private static final int BOXTYPE = 0x2E;
    private static final int BGNEXTN = 0x30;
    private static final int ENDEXTN = 0x31;

    private static final int REFLECTED = 0x8000;
    private static final int ABSOLUTE = 0x0006;

    private final Budget budget = new Budget();
    private final Selection selection;
    private final Hierarchy hierarchy;

    /** The records of the element that is being read, by type. */
    private final Map<Integer, ByteBuffer> element = new HashMap<>();

    private final List<Coordinate> points = new ArrayList<>();
    private Hierarchy.@Nullable Cell cell;
    private double userUnitsPerStep = Double.NaN;
    private double metresPerStep = Double.NaN;

    private GdsReader(Selection selection) {
        this.selection = selection;
        this.hierarchy = new Hierarchy(selection, budget);
    }

    static Sheet read(byte[] bytes, Selection selection) {
        GdsReader reader = new GdsReader(selection);
        ByteBuffer stream = ByteBuffer.wrap(bytes);
        int at = 0;
        while (true) {
            int length = at + 4 > bytes.length ? 0 : stream.getChar(at);
            if (length < 4 || at + length > bytes.length) {
                throw new Reading.Fault("it is cut off or damaged at byte " + at);
            } else if (bytes[at + 2] == ENDLIB) {
                return reader.sheet();
            }
            reader.take(bytes[at + 2], stream.slice(at + 4, length - 4));
            at += length;
        }
    }

    private void take(int type, ByteBuffer data) {
        switch (type) {
            case UNITS -> {
                userUnitsPerStep = real(data);
                metresPerStep = real(data);
            }
            case STRNAME -> cell = hierarchy.define(text(data));
            case XY -> {
                while (data.remaining() >= 8) {
                    points.add(new Coordinate(data.getInt(), data.getInt()));
                }
            }
            case ENDEL -> {
                if (cell == null || points.isEmpty()) {
                    throw new Reading.Fault("it has an element without a cell or without points");
                }
                addElement(cell);
                element.clear();
                points.clear();
            }
            default -> element.put(type, data);
        }
    }

    private void addElement(Hierarchy.Cell to) {
        String layer = integer(LAYER) + "/" + integer(element.containsKey(BOX) ? BOXTYPE : DATATYPE);
        if (element.containsKey(BOUNDARY) || element.containsKey(BOX)) {
            to.figures().add(new Hierarchy.Figure(layer, Areas.filled(points, budget), false));
        } else if (element.containsKey(PATH) && integer(WIDTH) != 0) {
            to.figures().add(new Hierarchy.Figure(layer, path(), false));
        } else if (element.containsKey(PATH)) {
            to.omissions().add(new Hierarchy.Omission(layer, "paths without width"));
        } else if (element.containsKey(SREF) || element.containsKey(AREF)) {
            to.references().add(reference());
        }
    }

    private Geometry path() {
        int type = integer(PATHTYPE);
        if (type == 4 && points.size() > 1) {
            extend(0, 1, integer(BGNEXTN));
            extend(points.size() - 1, points.size() - 2, integer(ENDEXTN));
        }
        int cap = type == 1
                ? BufferParameters.CAP_ROUND
                : type == 2 ? BufferParameters.CAP_SQUARE : BufferParameters.CAP_FLAT;
        return Areas.thickened(points, Math.abs((double) integer(WIDTH)), cap, budget);
    }

    private void extend(int end, int neighbour, double by) {
        Coordinate tip = points.get(end);
        Coordinate before = points.get(neighbour);
        double share = tip.equals2D(before) ? 0 : by / tip.distance(before);
        points.set(end, Areas.point(tip.x + share * (tip.x - before.x), tip.y + share * (tip.y - before.y)));
    }

    private Hierarchy.Reference reference() {
        ByteBuffer name = element.get(SNAME);
        ByteBuffer counts = element.get(COLROW);
        int columns = counts == null ? 1 : counts.getChar(0);
        int rows = counts == null ? 1 : counts.getChar(2);
        if (name == null || columns == 0 || rows == 0 || (counts != null && points.size() != 3)) {
            throw new Reading.Fault("it has an incomplete reference or array");
        } else if ((integer(STRANS) & ABSOLUTE) != 0) {
            throw new Reading.Fault(
                    "it has a reference with an absolute angle or magnification; flatten it in the layout editor");
        }
        double magnification = element.containsKey(MAG) ? real(element.get(MAG)) : 1;
        double degrees = element.containsKey(ANGLE) ? real(element.get(ANGLE)) : 0;
        Coordinate origin = points.get(0);
        AffineTransformation first = AffineTransformation.scaleInstance(
                        magnification, (integer(STRANS) & REFLECTED) == 0 ? magnification : -magnification)
                .compose(Curves.rotation(degrees))
                .translate(origin.x, origin.y);
        Coordinate across = counts == null ? origin : points.get(1);
        Coordinate up = counts == null ? origin : points.get(2);
        return new Hierarchy.Reference(
                text(name),
                Hierarchy.INHERITED,
                first,
                columns,
                rows,
                new Coordinate((across.x - origin.x) / columns, (across.y - origin.y) / columns),
                new Coordinate((up.x - origin.x) / rows, (up.y - origin.y) / rows));
    }

    private Sheet sheet() {
        if (!(userUnitsPerStep > 1e-12 && userUnitsPerStep < 1e6 && metresPerStep > 0)) {
            throw new Reading.Fault("its units are missing or damaged");
        }
        List<Hierarchy.Figure> figures =
                hierarchy.expand(hierarchy.chosen().orElseGet(this::top), "They cover no area.");
        Geometry drawn =
                Areas.union(figures.stream().map(Hierarchy.Figure::area).toList(), budget);
        return new Sheet(
                AffineTransformation.scaleInstance(userUnitsPerStep, -userUnitsPerStep)
                        .transform(drawn),
                OptionalDouble.of(1e6 * metresPerStep / userUnitsPerStep));
    }

    private String top() {
        Set<String> tops = hierarchy.unreferenced();
        // KLayout keeps its own data in this cell.
        tops.remove("$$$CONTEXT_INFO$$$");
        if (tops.size() != 1) {
            throw new ParameterException(
                    "cell",
                    selection.file() + " has no single top cell, so give cell. Its top cells: "
                            + Selection.listed(tops));
        }
        return tops.iterator().next();
    }

    private int integer(int type) {
        ByteBuffer data = element.get(type);
        return data == null ? 0 : data.limit() == 2 ? data.getChar(0) : data.getInt(0);
    }

    /** GDSII's real number has a sign, an exponent of 16 in excess of 64, and a fraction of 56 bits. */
    private static double real(ByteBuffer data) {
        long bits = data.getLong();
        double size = Math.scalb((double) (bits & 0xFF_FFFF_FFFF_FFFFL), 4 * ((int) (bits >> 56 & 0x7F) - 64) - 56);
        return bits < 0 ? -size : size;
    }

    private static String text(ByteBuffer data) {
        return StandardCharsets.UTF_8.decode(data).toString().replace("\0", "");
    }
}
