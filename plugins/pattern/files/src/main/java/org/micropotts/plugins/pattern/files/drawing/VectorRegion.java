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

    /** An island, or the area within one outline of a set. */
    record Part(Geometry geometry, Bounds bounds, double area) implements Island {
        static Part of(Geometry geometry) {
            Envelope box = geometry.getEnvelopeInternal();
            return new Part(
                    geometry,
                    new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                    geometry.getArea());
        }
    }

    VectorRegion(Geometry geometry, double unit) {
        this.locator = new IndexedPointInAreaLocator(geometry);
        this.extent = Part.of(geometry).bounds();
        this.unit = unit;
        // The locator builds its index on first use, which must not happen on several threads at once.
        locator.locate(geometry.getCoordinate());
    }

    /** @param gapsClosed whether shapes that nearly touch have been joined in the pattern */
    static Region of(
            Geometry pattern,
            boolean gapsClosed,
            @Nullable Quantity island,
            Scale scale,
            OptionalDouble stated,
            InputFile file,
            Notes notes) {
        List<Part> parts = Contacts.islands(pattern).stream().map(Part::of).toList();
        if (parts.isEmpty()) {
            throw new ParameterException(
                    "file", file.name() + " is empty: it has no closed outline, filled shape or thick line to use");
        }
        if (island != null
                && !"all".equals(island.word())
                && (gapsClosed || Areas.polygons(pattern).size() > parts.size())) {
            notes.inform("Shapes of " + file.name()
                    + " touch, and count as one island. Check that island picks the part that you mean.");
        }
        List<Part> chosen = Island.choose(parts, island, file, notes);
        Bounds extent = Island.extent(chosen);
        Geometry geometry = Areas.FACTORY.buildGeometry(chosen.stream()
                .flatMap(part -> Areas.polygons(part.geometry()).stream())
                .toList());
        double unit = scale.resolve(file, () -> stated, extent, notes);
        double thickness = Contacts.thickness(geometry);
        if (unit * thickness < HAIRLINE) {
            notes.warn("The lines of " + file.name() + " are only about " + Scale.brief(unit * thickness)
                    + " µm wide. If they are the outline of the pattern, give fill-holes: true.");
        }
        return new VectorRegion(geometry, unit);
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
