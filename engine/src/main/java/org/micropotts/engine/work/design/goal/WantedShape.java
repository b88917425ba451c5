package org.micropotts.engine.work.design.goal;

import java.util.List;
import org.micropotts.api.InputException;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.work.mask.Photomask;

/** The outline that a cell should take, placed as it would be as a pattern. */
public final class WantedShape {
    private static final int POINTS_ACROSS = 256;

    private final List<Contour> contours;
    private final Point centroid;
    private final BitMask inside;
    private final boolean fixed;

    /**
     * Traces the outline.
     *
     * @param fixed whether the cell must lie where the outline does; otherwise their centroids are brought together
     */
    public WantedShape(Pattern mask, boolean fixed, Notes notes) {
        Region region = mask.region(notes);
        Bounds bounds = region.bounds().orElseThrow(() -> new InputException("the outline of a cell must have an end"));
        contours = moved(
                Photomask.outline(region, bounds),
                mask.centred() ? bounds.centre().times(-1) : new Point(0, 0));
        if (contours.isEmpty()) {
            throw new InputException("it shows no cell");
        }
        centroid = MomentEllipse.of(contours).centroid();
        Bounds box =
                contours.stream().map(Contour::bounds).reduce(Bounds::union).orElseThrow();
        double spacing = Math.max(box.width(), box.height()) / POINTS_ACROSS;
        inside = BitMask.within(
                contours,
                new Grid(
                        box.minX() + spacing / 2,
                        box.minY() + spacing / 2,
                        spacing,
                        (int) (box.width() / spacing) + 1,
                        (int) (box.height() / spacing) + 1));
        this.fixed = fixed;
    }

    public List<Contour> contours() {
        return contours;
    }

    /** In µm². */
    public double area() {
        return area(contours);
    }

    /** The outline where it is compared with a cell. */
    public List<Contour> over(List<Contour> cell) {
        return moved(contours, offsetOf(cell));
    }

    /** The intersection over the union, of the outline and a cell. */
    double overlap(List<Contour> cell) {
        Grid grid = inside.grid();
        BitMask covered = BitMask.within(moved(cell, offsetOf(cell).times(-1)), grid);
        double shared = area()
                * inside.members()
                        .filter(point -> covered.contains(point / grid.rows(), point % grid.rows()))
                        .count()
                / inside.count();
        return Math.min(1, shared / (area() + area(cell) - shared));
    }

    private Point offsetOf(List<Contour> cell) {
        return fixed || cell.isEmpty()
                ? new Point(0, 0)
                : MomentEllipse.of(cell).centroid().minus(centroid);
    }

    static double area(List<Contour> contours) {
        return contours.stream().mapToDouble(Contour::area).sum();
    }

    private static List<Contour> moved(List<Contour> contours, Point offset) {
        return contours.stream()
                .map(contour ->
                        new Contour(contour.points().stream().map(offset::plus).toList()))
                .toList();
    }
}
