package org.micropotts.engine.model.motion;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Grids;

/**
 * The wide parts of a pattern, which gaps or narrow bridges part. They are what is left when all that is narrower than some
 * width is taken away, and that width is chosen to leave the most of them.
 */
final class Islands {

    /** The time from a cell's arrival on an island to its arrival on another, so that turning back on a bridge is no hop. */
    record Stay(int island, long arrival, long sweeps) {}

    /** An island is wider than its bridges by this factor at least. */
    private static final double WIDER = 1.5;

    /** Of the widest island's width. Anything narrower is no place for a cell. */
    private static final double NARROWEST = 0.4;

    private final Grid grid;
    private final int stride;

    /** Column by column with an empty rim: the number of a site's island from 1, or 0. */
    private int[] labels;

    private int count;

    Islands(Mask pattern) {
        grid = pattern.grid();
        stride = grid.rows() + 2;
        labels = new int[stride * (grid.columns() + 2)];
        float[] depths = new float[labels.length];
        float deepest = 0;
        for (int site = 0; site < depths.length; site++) {
            depths[site] = pattern.contains(site / stride - 1, site % stride - 1) ? Float.MAX_VALUE : 0;
        }
        spread(depths, labels);
        for (float depth : depths) {
            deepest = Math.max(deepest, depth);
        }
        double chosen = 0;
        for (double level = deepest / WIDER; level > NARROWEST * deepest / WIDER / 1.2; level /= 1.2) {
            int[] found = new int[labels.length];
            int cores = labelCores(depths, level, Math.max(WIDER * level, NARROWEST * deepest), found);
            if (cores > count) {
                count = cores;
                labels = found;
                chosen = level;
            }
        }
        float[] distances = new float[labels.length];
        for (int site = 0; site < labels.length; site++) {
            distances[site] = labels[site] > 0 ? 0 : Float.MAX_VALUE;
        }
        spread(distances, labels);
        for (int site = 0; site < labels.length; site++) {
            labels[site] = distances[site] <= chosen ? labels[site] : 0;
        }
    }

    /** Gives each site its distance from the nearest one at 0, and that one's label, in two passes of a chamfer mask. */
    private void spread(float[] distances, int[] sources) {
        int[] behind = {1, stride, stride - 1, stride + 1};
        for (int sense = 1; sense >= -1; sense -= 2) {
            for (int i = stride + 1; i < distances.length - stride - 1; i++) {
                int site = sense > 0 ? i : distances.length - 1 - i;
                for (int k = 0; k < behind.length; k++) {
                    int near = site - sense * behind[k];
                    float distance = distances[near] + (k < 2 ? 1 : 1.414f);
                    if (distance < distances[site]) {
                        distances[site] = distance;
                        sources[site] = sources[near];
                    }
                }
            }
        }
    }

    /** Numbers the connected parts deeper than a level that reach a given depth, from left to right. */
    private int labelCores(float[] depths, double level, double peak, int[] found) {
        int cores = 0;
        int[] queue = new int[found.length];
        int[] steps = {1, -1, stride, -stride};
        for (int seed = 0; seed < found.length; seed++) {
            if (found[seed] == 0 && depths[seed] >= peak - 1e-3) {
                found[seed] = ++cores;
                queue[0] = seed;
                for (int done = 0, size = 1; done < size; done++) {
                    for (int step : steps) {
                        int near = queue[done] + step;
                        if (found[near] == 0 && depths[near] > level) {
                            found[near] = cores;
                            queue[size++] = near;
                        }
                    }
                }
            }
        }
        return cores;
    }

    int count() {
        return count;
    }

    /** One for each hop of a track. The first began before the track did, and so is cut short. */
    List<Stay> stays(Track track) {
        List<Stay> stays = new ArrayList<>();
        int present = 0;
        long arrival = 0;
        for (int i = 0; i < track.size(); i++) {
            int island = at(track.at(i));
            if (island != 0 && island != present) {
                if (present != 0) {
                    stays.add(new Stay(present, arrival, track.sweepOf(i) - arrival));
                }
                present = island;
                arrival = track.sweepOf(i);
            }
        }
        return stays;
    }

    /** The number from 1 of the island at a position on the lattice; 0 if there is none. */
    int at(Point position) {
        int column = Grids.column(grid, position.x());
        return labels[(column + 1) * stride + Grids.row(grid, position.y()) + 1];
    }
}
