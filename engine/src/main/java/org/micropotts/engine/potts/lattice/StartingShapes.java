package org.micropotts.engine.potts.lattice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.cells.Start;
import org.micropotts.engine.model.geometry.Grids;

/** Starting shapes, as lists of sites that a {@link Cell} can be made of. */
public final class StartingShapes {
    private StartingShapes() {}

    /** The sites within a circle; at least the one nearest to its centre, if the lattice holds that. */
    public static int[] disc(Sites sites, Start.Disc disc) {
        Point centre = disc.centre();
        Grid grid = sites.grid();
        double x = (centre.x() - grid.x0()) / grid.spacing();
        double y = (centre.y() - grid.y0()) / grid.spacing();
        double reach = Math.max(disc.radius() / grid.spacing(), 0.75);
        IntStream.Builder members = IntStream.builder();
        for (int column = (int) Math.ceil(x - reach); column <= x + reach; column++) {
            double half = Math.sqrt(Math.max(0, reach * reach - (column - x) * (column - x)));
            for (int row = (int) Math.ceil(y - half); row <= y + half; row++) {
                if (sites.holds(column, row)) {
                    members.add(sites.at(column, row));
                }
            }
        }
        return members.build().toArray();
    }

    /** The sites of one of several discs, without those that it leaves to the discs that overlap it. */
    public static int[] share(Sites sites, Start.Disc disc, List<Start.Disc> all) {
        List<Start.Disc> rivals = all.stream()
                .filter(other -> !other.equals(disc)
                        && other.centre().minus(disc.centre()).length() < other.radius() + disc.radius())
                .toList();
        return Arrays.stream(disc(sites, disc))
                .filter(site -> rivals.stream().allMatch(other -> disc.keeps(sites.position(site), other)))
                .toArray();
    }

    /** The largest piece of a mask on any grid, resampled, with its diagonal contacts filled in. */
    public static int[] largestPiece(Sites sites, Mask mask) {
        Grid grid = sites.grid();
        Grid source = mask.grid();
        BitSet left = new BitSet(sites.count());
        for (int column = 0; column < grid.columns(); column++) {
            int sourceColumn = Grids.column(source, grid.x(column));
            for (int row = 0; row < grid.rows(); row++) {
                if (mask.contains(sourceColumn, Grids.row(source, grid.y(row)))) {
                    left.set(sites.at(column, row));
                }
            }
        }
        fillDiagonals(sites, left);
        return largestPiece(sites, left);
    }

    /** The largest piece of some sites, less those in diagonal contact, so that it takes no site from another cell. */
    public static int[] largestPieceWithin(Sites sites, int[] members) {
        BitSet left = new BitSet();
        Arrays.stream(members).forEach(left::set);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int site : members) {
                int right = site + sites.stride();
                if (left.get(site)
                        && !left.get(right)
                        && ((left.get(right - 1) && !left.get(site - 1))
                                || (left.get(right + 1) && !left.get(site + 1)))) {
                    left.clear(site);
                    changed = true;
                }
            }
        }
        return largestPiece(sites, left);
    }

    private static int[] largestPiece(Sites sites, BitSet left) {
        int[] queue = new int[left.cardinality()];
        int[] largest = {};
        for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
            int size = takePiece(sites, left, seed, queue);
            if (size > largest.length) {
                largest = Arrays.copyOf(queue, size);
            }
        }
        Arrays.sort(largest);
        return largest;
    }

    private static void fillDiagonals(Sites sites, BitSet set) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int site = set.nextSetBit(0); site >= 0; site = set.nextSetBit(site + 1)) {
                int right = site + sites.stride();
                for (int dy = -1; dy <= 1; dy += 2) {
                    if (set.get(right + dy) && !set.get(right) && !set.get(site + dy)) {
                        set.set(right);
                        changed = true;
                    }
                }
            }
        }
    }

    private static int takePiece(Sites sites, BitSet left, int seed, int[] queue) {
        int size = 0;
        queue[size++] = seed;
        left.clear(seed);
        for (int done = 0; done < size; done++) {
            for (int direction = 0; direction < 4; direction++) {
                int near = queue[done] + sites.step(direction);
                if (left.get(near)) {
                    left.clear(near);
                    queue[size++] = near;
                }
            }
        }
        return size;
    }
}
