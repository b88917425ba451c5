package org.micropotts.engine.work.mask;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.Model;

/** A model's pattern as polygons in µm, with y down, and how often it is repeated. */
public final class Photomask {
    /** In µm, of the points at which a pattern of a usual size is probed. */
    private static final double SPACING = 0.05;

    private static final int MOST_PROBES_ACROSS = 2000;

    /** GDSII's records hold 8191, but some readers take their length as a signed number. */
    private static final int MOST_CORNERS = 4000;

    private final Geometry shape;
    private final MaskArray array;

    /**
     * Traces the pattern.
     *
     * @param warnings takes word of what a mask cannot hold
     * @throws InputException if the copies would touch
     */
    public Photomask(Model model, MaskArray array, Consumer<String> warnings) {
        Bounds window = model.region().bounds().orElse(model.grid().bounds());
        double spacing = Math.min(
                model.grid().spacing(),
                Math.max(SPACING, Math.max(window.width(), window.height()) / MOST_PROBES_ACROSS));
        this.shape = RegionOutline.of(model.region(), window, spacing);
        this.array = array;
        if (model.region().endless()) {
            warnings.accept("The pattern has no end, so the mask holds the " + Units.rounded(window.width(), "") + " × "
                    + Units.rounded(window.height(), "um") + " of the lattice; lattice.size changes that.");
        }
        if (!model.pattern().hasEvenLigand()) {
            warnings.accept(
                    "A mask is open or closed, so it does not show that parts of the pattern have a weaker ligand.");
        }
        Envelope box = shape.getEnvelopeInternal();
        double size = Math.max(array.columns() > 1 ? box.getWidth() : 0, array.rows() > 1 ? box.getHeight() : 0);
        if (size >= array.pitch()) {
            throw new InputException("a pitch of " + Units.rounded(array.pitch(), "um")
                    + " leaves no gap between patterns of " + Units.rounded(size, "um"));
        }
    }

    /** The outlines and holes of a bounded region. */
    public static List<Contour> outline(Region region, Bounds bounds) {
        return rings(RegionOutline.of(region, bounds, Math.max(bounds.width(), bounds.height()) / 500));
    }

    MaskArray array() {
        return array;
    }

    /** Of all copies, with a margin that tells a reader which tone is the background. */
    Bounds page() {
        Envelope box = shape.getEnvelopeInternal();
        return new Bounds(
                        Math.floor(box.getMinX()),
                        Math.floor(box.getMinY()),
                        Math.ceil(box.getMaxX() + (array.columns() - 1) * array.pitch()),
                        Math.ceil(box.getMaxY() + (array.rows() - 1) * array.pitch()))
                .grown(2);
    }

    /** The outlines and holes of one copy. */
    List<Contour> rings() {
        return rings(shape);
    }

    private static List<Contour> rings(Geometry shape) {
        List<Contour> rings = new ArrayList<>();
        // In normal form an outline runs clockwise with y up, and a contour does so with y down.
        for (Polygon polygon : polygons(shape.norm().reverse())) {
            rings.add(contour(polygon.getExteriorRing()));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(contour(polygon.getInteriorRingN(hole)));
            }
        }
        return rings;
    }

    /** One copy as abutting polygons without holes, since mask writers fill every closed line. */
    List<Contour> pieces() {
        List<Contour> pieces = new ArrayList<>();
        cut(shape, pieces);
        return pieces;
    }

    private static void cut(Geometry part, List<Contour> pieces) {
        for (Polygon polygon : polygons(part)) {
            boolean solid = polygon.getNumInteriorRing() == 0;
            if (solid && polygon.getNumPoints() <= MOST_CORNERS) {
                pieces.add(contour(polygon.getExteriorRing()));
                continue;
            }
            Envelope all = polygon.getEnvelopeInternal();
            Envelope halved = solid
                    ? all
                    : polygon.getInteriorRingN(polygon.getNumInteriorRing() / 2).getEnvelopeInternal();
            Coordinate middle = halved.centre();
            Geometry half = RegionOutline.FACTORY.toGeometry(
                    halved.getWidth() >= halved.getHeight()
                            ? new Envelope(all.getMinX() - 1, middle.x, all.getMinY() - 1, all.getMaxY() + 1)
                            : new Envelope(all.getMinX() - 1, all.getMaxX() + 1, all.getMinY() - 1, middle.y));
            cut(OverlayNG.overlay(polygon, half, OverlayNG.INTERSECTION, RegionOutline.NANOMETRES), pieces);
            cut(OverlayNG.overlay(polygon, half, OverlayNG.DIFFERENCE, RegionOutline.NANOMETRES), pieces);
        }
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        geometry.apply(new PolygonExtracter(polygons));
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }

    private static Contour contour(Geometry ring) {
        return new Contour(Arrays.stream(ring.getCoordinates())
                .skip(1)
                .map(corner -> new Point(corner.x, corner.y))
                .toList());
    }

    /** A length to the nanometre, without an exponent. */
    static String decimal(double micrometres) {
        return BigDecimal.valueOf(Math.round(1000 * micrometres), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
