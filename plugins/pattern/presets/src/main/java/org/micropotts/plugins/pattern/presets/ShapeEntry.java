package org.micropotts.plugins.pattern.presets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/** One entry of {@link CombinedShapes}: exactly one shape is given. */
public record ShapeEntry(
        @Param(unit = "um", description = "Corners [[x, y], ...]") @Nullable
        List<Point> polygon,

        @Param(description = "A filled circle") @Nullable Round circle,
        @Param(description = "A filled rectangle") @Nullable Rectangle rectangle,
        @Param(description = "A thick line") @Nullable ThickLine line,

        @Param(
                above = 0,
                max = 1,
                description = "Weight of its area in the adhesive area, for a weaker ligand; by default 1")
        @Nullable
        Double ligand) {

    public ShapeEntry {
        if (Stream.of(polygon, circle, rectangle, line).filter(Objects::nonNull).count() != 1) {
            throw new ParameterException("", "expected one of polygon, circle, rectangle and line in each entry");
        }
        if (polygon != null && new HashSet<>(polygon).size() < 3) {
            throw new ParameterException("polygon", "expected at least three different corners");
        }
    }

    Region region() {
        if (polygon != null) {
            return new PolygonRegion(polygon);
        } else if (circle != null) {
            return circle.region();
        }
        return rectangle != null
                ? rectangle.region()
                : Objects.requireNonNull(line).region();
    }

    /** A circle, by radius or by diameter. */
    public record Round(
            @Param(unit = "um", defaultValue = "[0, 0]", description = "Centre [x, y]")
            Point centre,

            @Param(unit = "um", above = 0, description = "Radius") @Nullable
            Double radius,

            @Param(unit = "um", above = 0, description = "Diameter, in place of the radius") @Nullable
            Double diameter) {
        public Round {
            if ((radius == null) == (diameter == null)) {
                throw new ParameterException("", "give either radius or diameter");
            }
        }

        Region region() {
            return new Circle(centre, radius != null ? radius : Objects.requireNonNull(diameter) / 2);
        }
    }

    /** A rectangle about its centre. */
    public record Rectangle(
            @Param(unit = "um", defaultValue = "[0, 0]", description = "Centre [x, y]")
            Point centre,

            @Param(unit = "um", above = 0, description = "Extent along x")
            double width,

            @Param(unit = "um", above = 0, description = "Extent along y")
            double height,

            @Param(unit = "deg", defaultValue = "0", description = "Clockwise turn about the centre")
            double rotate) {
        Region region() {
            Point half = new Point(width / 2, 0).rotated(Math.toRadians(rotate));
            return PolygonRegion.bar(centre.minus(half), centre.plus(half), height);
        }
    }

    /** How a line ends. */
    public enum Ends {
        FLAT,
        ROUND
    }

    /** A line through two or more points, with round joints. */
    public record ThickLine(
            @Param(unit = "um", description = "Points [[x, y], ...] along its middle")
            List<Point> points,

            @Param(unit = "um", above = 0, description = "Width")
            double width,

            @Param(defaultValue = "flat", description = "Shape of its two ends")
            Ends ends) {
        public ThickLine {
            if (new HashSet<>(points).size() < (ends == Ends.ROUND ? 1 : 2)) {
                throw new ParameterException("points", "expected at least two different points");
            }
        }

        Region region() {
            List<Region> parts = new ArrayList<>();
            int last = points.size() - 1;
            boolean closed = points.get(0).equals(points.get(last));
            for (int i = 0; i <= last; i++) {
                if (i < last && points.get(i + 1).minus(points.get(i)).length() > 0) {
                    parts.add(PolygonRegion.bar(points.get(i), points.get(i + 1), width));
                }
                if (ends == Ends.ROUND || closed || (i > 0 && i < last)) {
                    parts.add(new Circle(points.get(i), width / 2));
                }
            }
            return new Combination(parts, List.of());
        }
    }
}
