package org.micropotts.plugins.pattern.files.image;

import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/**
 * The chosen pixels, with their edge placed between pixel centres by interpolation, so that neither coarse pixels nor
 * anti-aliasing leave steps.
 *
 * @param extent the bounds of the chosen pixels, in pixels from the corner
 * @param corner where the part that was read lies in the image, in pixels
 * @param side of a pixel, in µm
 */
record ImageRegion(Segmentation found, PixelSet chosen, Bounds extent, Point corner, double side) implements Region {
    /** Lattice sites can fall exactly on the edge between two pixels; this shift, in pixels, breaks all such ties alike. */
    private static final double NUDGE = 1e-6;

    @Override
    public boolean contains(double x, double y) {
        double u = x / side - corner.x() + NUDGE;
        double v = y / side - corner.y() + NUDGE;
        if (u < extent.minX() || u >= extent.maxX() || v < extent.minY() || v >= extent.maxY()) {
            return false;
        }
        int left = (int) Math.floor(u - 0.5);
        int top = (int) Math.floor(v - 0.5);
        double across = u - 0.5 - left;
        double down = v - 0.5 - top;
        double upper = (1 - across) * excess(left, top) + across * excess(left + 1, top);
        double lower = (1 - across) * excess(left, top + 1) + across * excess(left + 1, top + 1);
        return (1 - down) * upper + down * lower > 0;
    }

    /** Interpolated between the pattern's own pixels, so that it does not fade towards the edge. */
    @Override
    public double ligand(double x, double y) {
        GreyLevels ligand = found.ligand();
        if (ligand == null) {
            return 1;
        }
        double u = x / side - corner.x() - 0.5;
        double v = y / side - corner.y() - 0.5;
        double sum = 0;
        double weights = 0;
        for (int near = 0; near < 4; near++) {
            int column = (int) Math.max(0, Math.min(ligand.width() - 1, Math.floor(u) + (near & 1)));
            int row = (int) Math.max(0, Math.min(ligand.height() - 1, Math.floor(v) + (near >> 1)));
            double weight = chosen.contains(column, row)
                    ? Math.max(0, 1 - Math.abs(u - column)) * Math.max(0, 1 - Math.abs(v - row))
                    : 0;
            sum += weight * ligand.at(column, row);
            weights += weight;
        }
        return weights == 0 ? 0 : sum / weights;
    }

    /** From −½ outside to ½ inside. A pixel that cleaning removed or added gets the full value of its new side. */
    private double excess(int column, int row) {
        GreyLevels levels = found.excess();
        int x = Math.max(0, Math.min(levels.width() - 1, column));
        int y = Math.max(0, Math.min(levels.height() - 1, row));
        boolean inside = chosen.contains(x, y);
        double excess = Math.max(-0.5, Math.min(0.5, levels.at(x, y)));
        return inside == (excess > 0) ? excess : inside ? 0.5 : -0.5;
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(new Bounds(
                (corner.x() + extent.minX()) * side,
                (corner.y() + extent.minY()) * side,
                (corner.x() + extent.maxX()) * side,
                (corner.y() + extent.maxY()) * side));
    }
}
