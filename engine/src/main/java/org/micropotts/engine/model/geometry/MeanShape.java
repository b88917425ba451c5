package org.micropotts.engine.model.geometry;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;

/**
 * The sites that a cell occupies most often, as many as its mean area holds.
 *
 * @param contours the outline first, then any holes
 */
public record MeanShape(Mask mask, List<Contour> contours) {

    /** Takes for each site how many of some shapes hold it; that is 0 beyond the grid. */
    public static MeanShape of(Grid grid, IntBinaryOperator counts, int shapes) {
        long[] histogram = new long[shapes + 1];
        for (int column = 0; column < grid.columns(); column++) {
            for (int row = 0; row < grid.rows(); row++) {
                histogram[counts.applyAsInt(column, row)]++;
            }
        }
        double level = level(histogram);
        BitMask mask = new BitMask(grid, (column, row) -> counts.applyAsInt(column, row) > level);
        MaskContours.Crossing atLevel = (column, row, outerColumn, outerRow) -> {
            int inner = counts.applyAsInt(column, row);
            return (inner - level) / (inner - counts.applyAsInt(outerColumn, outerRow));
        };
        return new MeanShape(mask, MaskContours.of(mask, atLevel, shapes > 8 ? 2 : 3));
    }

    /** The count above which a site belongs to the shape: half of the samples, or less if that would shrink a wandering cell. */
    private static double level(long[] histogram) {
        int samples = histogram.length - 1;
        double meanArea = 0;
        for (int count = 1; count <= samples; count++) {
            meanArea += (double) count * histogram[count] / samples;
        }
        long above = 0;
        int count = samples;
        for (; count > 1; count--) {
            above += histogram[count];
            if (2 * count <= samples + 1 && above >= 0.99 * meanArea) {
                break;
            }
        }
        return count - 0.5;
    }
}
