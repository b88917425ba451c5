package org.micropotts.plugins.pattern.files.drawing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Region;
import org.micropotts.plugins.pattern.files.Island;
import org.micropotts.plugins.pattern.files.Scale;

/** The chosen islands of a vector file, scaled to µm. */
final class VectorRegion implements Region {
    /** In µm; thinner lines fall between the sites of a usual lattice. */
    private static final double HAIRLINE = 0.3;

    private final IndexedPointInAreaLocator locator;
    private final Bounds extent;
    private final double unit;

    private record Part(Polygon polygon, Bounds bounds, double area) implements Island {
        static Part of(Polygon polygon) {
            Envelope box = polygon.getEnvelopeInternal();
            return new Part(
                    polygon, new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()), polygon.getArea());
        }
    }

    private VectorRegion(Geometry geometry, Bounds extent, double unit) {
        this.locator = new IndexedPointInAreaLocator(geometry);
        this.extent = extent;
        this.unit = unit;
        // The locator builds its index on first use, which must not happen on several threads at once.
        locator.locate(geometry.getCoordinate());
    }

    static Region of(
            Geometry pattern,
            @Nullable Quantity island,
            Scale scale,
            OptionalDouble stated,
            InputFile file,
            Notes notes) {
        List<Part> parts = Areas.polygons(pattern).stream().map(Part::of).toList();
        if (parts.isEmpty()) {
            throw new ParameterException(
                    "file", file.name() + " is empty: it has no closed outline, filled shape or thick line to use");
        }
        List<Part> chosen = Island.choose(parts, island, file, notes);
        Bounds extent = chosen.stream().map(Part::bounds).reduce(Bounds::union).orElseThrow();
        Geometry geometry =
                Areas.FACTORY.buildGeometry(chosen.stream().map(Part::polygon).toList());
        double unit = scale.resolve(file, () -> stated, extent, notes);
        double thickness = 2 * geometry.getArea() / geometry.getLength();
        if (unit * thickness < HAIRLINE) {
            notes.warn("The lines of " + file.name() + " are only about " + Scale.brief(unit * thickness)
                    + " µm wide. If they are the outline of the pattern, give fill-holes: true.");
        }
        return new VectorRegion(geometry, extent, unit);
    }

    @Override
    public boolean contains(double x, double y) {
        return locator.locate(new Coordinate(x / unit, y / unit)) != Location.EXTERIOR;
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(
                new Bounds(extent.minX() * unit, extent.minY() * unit, extent.maxX() * unit, extent.maxY() * unit));
    }
}
