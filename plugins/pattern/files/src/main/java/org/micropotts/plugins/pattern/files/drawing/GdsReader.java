package org.micropotts.plugins.pattern.files.drawing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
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
    private final ByteBuffer stream;
    private final LayerChoice choice;
    private final Hierarchy hierarchy;
    /** The records of the element that was loaded last, by type. */
    private final Map<Integer, ByteBuffer> element = new HashMap<>();

    private final List<ByteBuffer> pointRecords = new ArrayList<>();
    private double userUnitsPerStep = Double.NaN;
    private double metresPerStep = Double.NaN;

    private GdsReader(byte[] bytes, LayerChoice choice) {
        this.stream = ByteBuffer.wrap(bytes);
        this.choice = choice;
        this.hierarchy = new Hierarchy(choice, budget);
    }

    static Sheet read(byte[] bytes, LayerChoice choice) {
        GdsReader reader = new GdsReader(bytes, choice);
        reader.index();
        return reader.sheet();
    }

    /** Notes where each cell's elements start, so that a whole photomask takes little memory. */
    private void index() {
        Hierarchy.Cell cell = null;
        Map<String, List<Integer>> startsByLayer = new HashMap<>();
        int next;
        for (int at = 0; type(at) != ENDLIB; at = next) {
            int start = at;
            int type = type(at);
            next = at + stream.getChar(at);
            if (type == UNITS) {
                ByteBuffer units = data(at);
                userUnitsPerStep = real(units);
                metresPerStep = real(units);
            } else if (type == STRNAME) {
                cell = hierarchy.define(text(data(at)));
                startsByLayer = new HashMap<>();
            } else if (type == BOUNDARY || type == BOX || type == PATH || type == SREF || type == AREF) {
                next = load(start);
                ByteBuffer name = element.get(SNAME);
                if (cell == null || (name == null && (type == SREF || type == AREF))) {
                    throw new ContentFault("it has an element without a cell, at byte " + at);
                } else if (name != null) {
                    cell.references()
                            .add(new Hierarchy.Reference(text(name), Hierarchy.INHERITED, () -> placement(start)));
                } else {
                    String layer = integer(LAYER) + "/" + integer(type == BOX ? BOXTYPE : DATATYPE);
                    List<Integer> starts = startsByLayer.computeIfAbsent(layer, key -> new ArrayList<>());
                    starts.add(start);
                    cell.layers().putIfAbsent(layer, () -> content(layer, starts));
                }
            }
        }
    }

    private int type(int at) {
        int length = at + 4 > stream.limit() ? 0 : stream.getChar(at);
        if (length < 4 || at + length > stream.limit()) {
            throw new ContentFault("it is cut off or damaged at byte " + at);
        }
        return stream.get(at + 2);
    }

    private ByteBuffer data(int at) {
        return stream.slice(at + 4, stream.getChar(at) - 4);
    }

    /** Loads the records of an element, and returns where they end. */
    private int load(int start) {
        element.clear();
        pointRecords.clear();
        int at = start;
        for (; type(at) != ENDEL; at += stream.getChar(at)) {
            element.put(type(at), data(at));
            if (type(at) == XY) {
                pointRecords.add(data(at));
            }
        }
        return at;
    }

    private List<Coordinate> points() {
        List<Coordinate> points = new ArrayList<>();
        for (ByteBuffer data : pointRecords) {
            while (data.remaining() >= 8) {
                points.add(new Coordinate(data.getInt(), data.getInt()));
            }
        }
        if (points.isEmpty()) {
            throw new ContentFault("it has an element without points");
        }
        return points;
    }

    private Hierarchy.Content content(String layer, List<Integer> starts) {
        Hierarchy.Content content = new Hierarchy.Content(new ArrayList<>(), new HashSet<>());
        for (int start : starts) {
            load(start);
            if (type(start) == PATH && integer(WIDTH) == 0) {
                content.leftOut().add("paths without width");
            } else {
                Geometry area = type(start) == PATH ? path(points()) : Areas.filled(points(), budget);
                content.areas().add(new Hierarchy.LayerArea(layer, area, Hierarchy.Role.FILLED));
            }
        }
        return content;
    }

    private Geometry path(List<Coordinate> points) {
        int type = integer(PATHTYPE);
        if (type == 4 && points.size() > 1) {
            extend(points, 0, 1, integer(BGNEXTN));
            extend(points, points.size() - 1, points.size() - 2, integer(ENDEXTN));
        }
        int cap = type == 1
                ? BufferParameters.CAP_ROUND
                : type == 2 ? BufferParameters.CAP_SQUARE : BufferParameters.CAP_FLAT;
        return Areas.thickened(points, Math.abs((double) integer(WIDTH)), cap, budget);
    }

    private static void extend(List<Coordinate> points, int end, int neighbour, double by) {
        Coordinate tip = points.get(end);
        Coordinate before = points.get(neighbour);
        double share = tip.equals2D(before) ? 0 : by / tip.distance(before);
        points.set(end, Areas.point(tip.x + share * (tip.x - before.x), tip.y + share * (tip.y - before.y)));
    }

    private Hierarchy.Placement placement(int start) {
        load(start);
        List<Coordinate> points = points();
        ByteBuffer counts = element.get(COLROW);
        int columns = counts == null ? 1 : counts.getChar(0);
        int rows = counts == null ? 1 : counts.getChar(2);
        if (columns == 0 || rows == 0 || (counts != null && points.size() != 3)) {
            throw new ContentFault("it has an incomplete reference or array");
        } else if ((integer(STRANS) & ABSOLUTE) != 0) {
            throw new ContentFault(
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
        return new Hierarchy.Placement(
                first,
                columns,
                rows,
                new Coordinate((across.x - origin.x) / columns, (across.y - origin.y) / columns),
                new Coordinate((up.x - origin.x) / rows, (up.y - origin.y) / rows));
    }

    private Sheet sheet() {
        if (!(userUnitsPerStep > 1e-12 && userUnitsPerStep < 1e6 && metresPerStep > 0)) {
            throw new ContentFault("its units are missing or damaged");
        }
        List<Hierarchy.LayerArea> figures =
                hierarchy.expand(hierarchy.chosen().orElseGet(this::top), "They cover no area.");
        Geometry drawn =
                Areas.union(figures.stream().map(Hierarchy.LayerArea::area).toList(), budget);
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
                    choice.file() + " has no single top cell, so give cell. Its top cells: "
                            + LayerChoice.listed(tops));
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
