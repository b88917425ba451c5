package org.micropotts.engine.statistics;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.contour.Segment;

/** Judges an average: whether it is precise enough, and whether it began too early. */
public final class Settling {
    private static final int LEAST_BLOCKS = 64;
    /** With fewer independent values than this, an error estimate is too uncertain to stop on. */
    private static final double LEAST_INDEPENDENT = 8;

    private Settling() {}

    /** Whether the radii have the relative error {@code precision}, and the area a quarter of it. */
    public static boolean isPrecise(List<Block> blocks, Grid grid, double precision) {
        if (blocks.size() < LEAST_BLOCKS) {
            return false;
        }
        MeanError area = MeanError.of(Block.series(blocks, Block::area));
        boolean precise = isWithin(area, precision / 4 * area.mean());
        for (ArcHistory arc : ArcHistory.of(blocks, grid)) {
            // An arc that is nearly straight has no precise radius; its sag is then found to a small part of a site.
            double tolerated = precision
                    * Math.max(
                            arc.mean().cutOff(), 4 * grid.spacing() * arc.mean().span());
            MeanError radius = arc.estimate(Segment::radius);
            precise = precise
                    && isWithin(radius, radius.mean() * tolerated / arc.mean().cutOff());
        }
        return precise;
    }

    /** A quantity whose whole scatter is well within the tolerance needs no good estimate of its error. */
    private static boolean isWithin(MeanError value, double tolerance) {
        return value.error() <= (value.independent() >= LEAST_INDEPENDENT ? tolerance : tolerance / 4);
    }

    /** Whether the first third of the blocks lies far from the rest, by the rest's own error and scatter. */
    public static boolean beganDrifting(List<Block> blocks) {
        if (blocks.size() < LEAST_BLOCKS) {
            return false;
        }
        double[] areas = Block.series(blocks, Block::area);
        MeanError first = MeanError.of(Arrays.copyOfRange(areas, 0, areas.length / 3));
        MeanError rest = MeanError.of(Arrays.copyOfRange(areas, areas.length / 3, areas.length));
        double gap = Math.abs(first.mean() - rest.mean());
        return gap > 7 * rest.error()
                && gap > 3 * rest.error() * Math.sqrt(rest.independent())
                && gap > 1e-3 * rest.mean();
    }
}
