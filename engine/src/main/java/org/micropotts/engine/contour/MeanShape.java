package org.micropotts.engine.contour;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Sites;

/**
 * The sites that a cell occupies most often, as many as its mean area holds.
 *
 * @param contours the outline first, then any holes
 */
public record MeanShape(Mask mask, List<Contour> contours) {
    /** Averages outlines on one lattice. */
    public static MeanShape of(Sites sites, List<Outline> outlines) {
        int[] counts = new int[sites.count()];
        outlines.forEach(outline -> outline.addEdges(counts));
        for (int site = 1; site < counts.length; site++) {
            counts[site] += counts[site - 1];
        }
        return ofCounts(sites, counts, outlines.size());
    }

    /** Takes for each site how many of some shapes hold it. */
    public static MeanShape ofCounts(Sites sites, int[] counts, int shapes) {
        long[] histogram = new long[shapes + 1];
        for (int count : counts) {
            histogram[count]++;
        }
        double level = level(histogram);
        Occupancy mask = new Occupancy(sites);
        for (int site = 0; site < counts.length; site++) {
            if (counts[site] > level) {
                mask.flip(site);
            }
        }
        MaskContours.Crossing atLevel = (inner, outer) -> (counts[inner] - level) / (counts[inner] - counts[outer]);
        return new MeanShape(mask, MaskContours.of(mask, atLevel, shapes > 8 ? 2 : 3));
    }

    /** One half of the samples, unless the cell wanders: then that level would shrink it, or lose it altogether. */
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
