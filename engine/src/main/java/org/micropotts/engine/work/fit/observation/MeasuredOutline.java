package org.micropotts.engine.work.fit.observation;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/**
 * Points on the edge of a cell mask.
 *
 * @param middle the centre of the mask's area
 * @param area in µm²
 */
public record MeasuredOutline(String name, List<Point> points, Point middle, double area) {
    private static final int LINES_ACROSS = 160;
    private static final int BISECTIONS = 10;

    /** Takes the points at which the lines of a grid cross the edge of a mask. */
    public static MeasuredOutline of(String name, Region region) {
        Bounds bounds = region.bounds().orElseThrow(() -> new InputException("a cell mask must have an edge"));
        double spacing = Math.max(bounds.width(), bounds.height()) / LINES_ACROSS;
        Grid grid = new Grid(
                bounds.minX() - spacing / 2,
                bounds.minY() - spacing / 2,
                spacing,
                (int) (bounds.width() / spacing) + 3,
                (int) (bounds.height() / spacing) + 3);
        List<Point> edge = new ArrayList<>();
        Point sum = new Point(0, 0);
        int inside = 0;
        for (int i = 0; i < grid.size(); i++) {
            Point here = Arithmetic.position(grid, i);
            boolean within = region.contains(here.x(), here.y());
            for (Point next : List.of(here.plus(new Point(spacing, 0)), here.plus(new Point(0, spacing)))) {
                if (region.contains(next.x(), next.y()) != within) {
                    edge.add(within ? crossing(region, here, next) : crossing(region, next, here));
                }
            }
            sum = within ? sum.plus(here) : sum;
            inside += within ? 1 : 0;
        }
        if (edge.size() < 16) {
            throw new InputException(name + " shows no cell");
        }
        return new MeasuredOutline(name, List.copyOf(edge), sum.times(1.0 / inside), inside * spacing * spacing);
    }

    /** Finds the edge between two points by bisection. */
    private static Point crossing(Region region, Point inside, Point outside) {
        Point in = inside;
        Point out = outside;
        for (int n = 0; n < BISECTIONS; n++) {
            Point middle = in.plus(out).times(0.5);
            if (region.contains(middle.x(), middle.y())) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in.plus(out).times(0.5);
    }
}
