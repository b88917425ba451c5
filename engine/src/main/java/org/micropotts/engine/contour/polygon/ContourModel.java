package org.micropotts.engine.contour.polygon;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.model.Model;

/**
 * A model with what the contour solver adds to it.
 *
 * @param resolution the usual length of an edge, in µm
 */
@Singleton
public record ContourModel(Model model, double resolution, Scanlines scanlines) {
    /** The perimeter in µm of a typical cell, for which the resolution is meant. */
    private static final double USUAL_PERIMETER = 100;
    /** Coarse edges are at most this fraction of the width of an island or hole, and of an arc's radius. */
    public static final double FEATURE_SHARE = 0.1;

    @Inject
    public ContourModel(Model model) {
        this(
                model,
                model.solver().edgeLength(),
                new Scanlines(
                        model.pattern().contours(),
                        model.pattern().hasEvenLigand() ? null : model.region(),
                        model.grid().bounds(),
                        model.solver().edgeLength() / 2));
    }

    /**
     * The longest edges in µm that a cell may spread with. They grow with the cell's size, since otherwise both the
     * number of steps and the cost of each would.
     */
    public double coarsestEdge() {
        double edge = resolution * Math.floor(model.expectedPerimeter() / USUAL_PERIMETER);
        for (Contour contour : model.pattern().contours()) {
            edge = Math.min(edge, FEATURE_SHARE * 2 * Math.abs(contour.area()) / contour.length());
        }
        return Math.max(resolution, edge);
    }

    /** See {@link Region#ligand}. */
    public double ligand(double x, double y) {
        return model.pattern().hasEvenLigand() ? 1 : model.region().ligand(x, y);
    }

    public Region pattern() {
        return model.region();
    }

    /** The part of the pattern that a cell covers; of an endless pattern, the part of the cell that is on it. */
    public double coverage(PolygonCell cell) {
        double whole = model.region().endless() ? cell.area() : scanlines.patternArea();
        return cell.adhesiveArea() == 0 ? 0 : Math.min(1, cell.adhesiveArea() / whole);
    }
}
