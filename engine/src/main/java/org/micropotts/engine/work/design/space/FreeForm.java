package org.micropotts.engine.work.design.space;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.geometry.Contours;
import org.micropotts.engine.model.geometry.MomentEllipse;

/**
 * Bars and dots in a square, written as a pattern of {@code shapes}. A part's coordinates are its width, and then x and y of
 * each of its ends; a dot has one end. The ends range over the room that the width leaves, so no part sticks out of the square.
 */
public final class FreeForm implements DesignSpace {
    /** The intersection over union from which two patterns look the same. */
    private static final double ALIKE = 0.8;

    private static final int PROBES_ACROSS = 64;

    private final FreeFormSettings form;
    private final double thinnest;
    private final Point centre;
    private final double halfSide;

    /** Relative to the centre: the convex outline that the parts of the survey's designs reach out to. */
    private final List<Point> hull;

    private final boolean matchesShape;

    /** A bar with two ends, or a dot with one. */
    private record Part(double width, List<Point> ends) {
        boolean covers(Point at) {
            Point from = ends.get(0);
            Point to = ends.get(ends.size() - 1);
            return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), at.x(), at.y()) < width / 2;
        }
    }

    private FreeForm(FreeFormSettings form, double thinnest, Point centre, List<Point> hull, boolean matchesShape) {
        this.form = form;
        this.thinnest = thinnest;
        this.centre = centre;
        this.hull = hull;
        this.matchesShape = matchesShape;
        halfSide = hull.stream()
                        .mapToDouble(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())))
                        .max()
                        .orElseThrow()
                * (matchesShape ? 1.1 : 1);
        if (halfSide <= thinnest) {
            throw new InputException("lines of " + Units.rounded(thinnest, "um") + " leave no room for a free form of "
                    + Units.rounded(2 * halfSide, "um"));
        }
    }

    /** A free form within a square about the origin. Lengths are in µm. */
    public static FreeForm within(FreeFormSettings form, double thinnest, double size) {
        Point origin = new Point(0, 0);
        return new FreeForm(
                form, thinnest, origin, Contours.circle(origin, size / 2, 1).points(), false);
    }

    /** A free form for matching an outline, in a square about its centroid that is 10 % larger than it. */
    public static FreeForm around(FreeFormSettings form, double thinnest, List<Contour> outline) {
        Point centroid = MomentEllipse.of(outline).centroid();
        List<Point> hull = Contours.convexHull(outline).points().stream()
                .map(at -> at.minus(centroid))
                .toList();
        return new FreeForm(form, thinnest, centroid, hull, true);
    }

    @Override
    public int coordinates() {
        return 5 * form.bars() + 3 * form.dots();
    }

    @Override
    public List<Double> start() {
        return survey(1, 0).get(0);
    }

    @Override
    public List<List<Double>> survey(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> randomConnectedDesign(random)).limit(count).toList();
    }

    /**
     * A cell cannot cross from part to part, so each part begins on an earlier one: at a common hub, which gives a star,
     * or at the end of the last, which gives a chain.
     */
    private List<Double> randomConnectedDesign(SplittableRandom random) {
        double scale = matchesShape ? 1 : random.nextDouble(0.4, 1);
        double branching = random.nextInt(3) / 2.0;
        double phase = random.nextDouble(2 * Math.PI);
        double turn = 2
                * Math.PI
                / (form.bars() + form.dots() + random.nextDouble())
                / form.rotations()
                / (form.mirror() ? random.nextInt(1, 3) : 1);
        boolean symmetric = form.mirror() || form.rotations() > 1;
        Point hub = furthest(phase)
                .times(scale
                        * (symmetric && random.nextBoolean()
                                ? 0
                                : random.nextDouble() < branching ? random.nextDouble() : 0.9));
        Point last = hub;
        List<Double> point = new ArrayList<>();
        for (int part = 0; part < form.bars() + form.dots(); part++) {
            boolean bar = part < form.bars();
            double fraction = random.nextDouble() * random.nextDouble();
            double width = width(fraction, bar);
            Point direction = new Point(1, 0).rotated(phase + turn * (part + 1 + random.nextDouble(-0.3, 0.3)));
            Point end = furthest(StrictMath.atan2(direction.y(), direction.x()))
                    .times(scale)
                    .minus(direction.times(width / 2));
            Point from = random.nextDouble() < branching ? hub : last;
            Point toEnd = end.minus(from);
            last = bar ? end : from.plus(toEnd.times(Math.min(1, random.nextDouble(width) / (1 + toEnd.length()))));
            point.add(fraction);
            for (Point at : bar ? List.of(from, last) : List.of(last)) {
                for (double place : List.of(at.x(), at.y())) {
                    point.add(Math.max(0, Math.min(1, 0.5 + place / (2 * halfSide - width))));
                }
            }
        }
        return point;
    }

    private Point furthest(double angle) {
        Point direction = new Point(1, 0).rotated(angle);
        return Collections.max(hull, Comparator.comparingDouble(at -> at.x() * direction.x() + at.y() * direction.y()));
    }

    private double width(double fraction, boolean bar) {
        return Math.max(thinnest, Units.toDecimals(thinnest + fraction * ((bar ? 1 : 1.9) * halfSide - thinnest), 2));
    }

    /** The parts that the coordinates describe, followed by their symmetric copies. */
    private List<Part> parts(List<Double> point) {
        Iterator<Double> next = point.iterator();
        List<Part> own = new ArrayList<>();
        while (next.hasNext()) {
            boolean bar = own.size() < form.bars();
            double width = width(next.next(), bar);
            own.add(new Part(
                    width,
                    Stream.generate(() -> new Point(next.next() - 0.5, next.next() - 0.5).times(2 * halfSide - width))
                            .limit(bar ? 2 : 1)
                            .toList()));
        }
        List<Part> all = new ArrayList<>();
        for (int copy = 0; copy < form.rotations() * (form.mirror() ? 2 : 1); copy++) {
            double side = copy < form.rotations() ? 1 : -1;
            double angle = 2 * Math.PI * copy / form.rotations();
            own.forEach(part -> all.add(new Part(
                    part.width(),
                    part.ends().stream()
                            .map(end -> new Point(side * end.x(), end.y())
                                    .rotated(angle)
                                    .plus(centre))
                            .map(end -> new Point(Units.toDecimals(end.x(), 3), Units.toDecimals(end.y(), 3)))
                            .toList())));
        }
        return all;
    }

    /** Compares the covered areas, since parts can swap places and an end can lie anywhere within another part. */
    @Override
    public boolean giveSimilarPatterns(List<Double> one, List<Double> other) {
        List<List<Part>> designs = List.of(parts(one), parts(other));
        int[] coveredBy = new int[3];
        for (int column = 0; column < PROBES_ACROSS; column++) {
            for (int row = 0; row < PROBES_ACROSS; row++) {
                Point at = new Point(column + 0.5, row + 0.5)
                        .times(2 * halfSide / PROBES_ACROSS)
                        .minus(new Point(halfSide, halfSide))
                        .plus(centre);
                coveredBy[
                        (int) designs.stream()
                                .filter(parts -> parts.stream().anyMatch(part -> part.covers(at)))
                                .count()]++;
            }
        }
        return coveredBy[2] > ALIKE * (coveredBy[1] + coveredBy[2]);
    }

    @Override
    public ScenarioDocument apply(ScenarioDocument scenario, List<Double> point) {
        StringJoiner shapes = new StringJoiner(", ", "{type: shapes, add: [", "]}");
        for (Part part : parts(point)) {
            String ends = part.ends().stream()
                    .map(end -> "[" + Units.format(end.x(), "") + ", " + Units.format(end.y(), "") + "]")
                    .collect(Collectors.joining(", "));
            String width = Units.format(part.width(), "um");
            shapes.add(
                    part.ends().size() == 1
                            ? "{circle: {centre: " + ends + ", diameter: " + width + "}}"
                            : "{line: {points: [" + ends + "], width: " + width + ", ends: round}}");
        }
        return scenario.with("pattern", shapes.toString());
    }

    @Override
    public Map<String, NumberWithUnit> values(List<Double> point) {
        Map<String, NumberWithUnit> values = new LinkedHashMap<>();
        List<Part> parts = parts(point);
        for (int i = 0; i < form.bars() + form.dots(); i++) {
            boolean bar = i < form.bars();
            String path = "pattern.add." + i + (bar ? ".line." : ".circle.");
            List<Point> ends = parts.get(i).ends();
            for (int end = 0; end < ends.size(); end++) {
                String place = path + (bar ? "points." + end : "centre");
                values.put(place + ".0", new NumberWithUnit(ends.get(end).x(), "um"));
                values.put(place + ".1", new NumberWithUnit(ends.get(end).y(), "um"));
            }
            values.put(
                    path + (bar ? "width" : "diameter"),
                    new NumberWithUnit(parts.get(i).width(), "um"));
        }
        return values;
    }
}
