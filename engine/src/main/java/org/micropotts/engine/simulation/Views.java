package org.micropotts.engine.simulation;

import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.model.Model;

/** Chooses what pictures show. */
public final class Views {

    private Views() {}

    /** A place, a cell's contours and the pattern near them, with a margin. */
    public static Bounds of(Model model, Bounds place, List<Contour> contours) {
        Bounds cell = place;
        for (Contour contour : contours) {
            cell = cell.union(contour.bounds());
        }
        Bounds view = cell;
        if (!model.endless()) {
            // All of the pattern, unless that would make the cell a speck.
            Bounds near = cell.grown(1.5 * Math.max(cell.width(), cell.height()));
            for (Contour contour : model.patternContours()) {
                Bounds part = contour.bounds();
                view = view.union(new Bounds(
                        Math.max(part.minX(), near.minX()),
                        Math.max(part.minY(), near.minY()),
                        Math.min(part.maxX(), near.maxX()),
                        Math.min(part.maxY(), near.maxY())));
            }
        }
        return view.grown(0.08 * Math.max(view.width(), view.height()));
    }
}
