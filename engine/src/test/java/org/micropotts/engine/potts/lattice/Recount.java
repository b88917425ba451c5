package org.micropotts.engine.potts.lattice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MaskContours;

/** The slow, obvious twin of the lattice's bit tricks: everything by loops over a mask, in lattice units. */
public final class Recount {
    private static final int[][] SQUARE = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    private static final int[][] NEIGHBOURS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    private Recount() {}

    /** A mask of unit spacing from rows of text, where {@code #} is a member. */
    public static Mask mask(String... rows) {
        return mask(rows[0].length(), rows.length, (x, y) -> rows[y].charAt(x) == '#');
    }

    public static Mask mask(int columns, int rows, BiPredicate<Integer, Integer> member) {
        return new Mask() {
            @Override
            public Grid grid() {
                return new Grid(0.5, 0.5, 1, columns, rows);
            }

            @Override
            public boolean contains(int x, int y) {
                return x >= 0 && y >= 0 && x < columns && y < rows && member.test(x, y);
            }
        };
    }

    /** The places, those just beyond the mask included, that pass a test. */
    public static Set<List<Integer>> places(Mask mask, BiPredicate<Integer, Integer> test) {
        Set<List<Integer>> places = new HashSet<>();
        for (int x = -1; x <= mask.grid().columns(); x++) {
            for (int y = -1; y <= mask.grid().rows(); y++) {
                if (test.test(x, y)) {
                    places.add(List.of(x, y));
                }
            }
        }
        return places;
    }

    public static int area(Mask mask) {
        return places(mask, mask::contains).size();
    }

    public static Set<List<Integer>> boundary(Mask mask) {
        return places(
                mask,
                (x, y) -> Arrays.stream(NEIGHBOURS)
                        .anyMatch(step -> mask.contains(x + step[0], y + step[1]) != mask.contains(x, y)));
    }

    public static boolean hasDiagonalContact(Mask mask) {
        return !places(mask, (x, y) -> crossings(mask, x, y).size() == 4).isEmpty();
    }

    /** The connected pieces of the members, or of the others. */
    public static int pieces(Mask mask, boolean members) {
        Set<List<Integer>> left = places(mask, (x, y) -> mask.contains(x, y) == members);
        int pieces = 0;
        for (; !left.isEmpty(); pieces++) {
            Deque<List<Integer>> queue =
                    new ArrayDeque<>(List.of(left.iterator().next()));
            while (!queue.isEmpty()) {
                List<Integer> place = queue.pop();
                if (left.remove(place)) {
                    for (int[] step : NEIGHBOURS) {
                        queue.push(List.of(place.get(0) + step[0], place.get(1) + step[1]));
                    }
                }
            }
        }
        return pieces;
    }

    /** In {@link Perimeter#UNIT}s, rounded plaquette by plaquette. */
    public static long perimeter(Mask mask) {
        long sum = 0;
        for (List<Integer> corner : places(mask, (x, y) -> true)) {
            List<Point> ends = crossings(mask, corner.get(0), corner.get(1));
            if (!ends.isEmpty()) {
                Point segment = ends.get(1).minus(ends.get(0));
                double angle = Math.atan2(segment.y(), segment.x());
                double weight =
                        1 + Perimeter.FOURFOLD * Math.cos(4 * angle) + Perimeter.EIGHTFOLD * Math.cos(8 * angle);
                sum += Math.round(Perimeter.UNIT * weight * segment.length());
            }
        }
        return sum;
    }

    private static List<Point> crossings(Mask mask, int x, int y) {
        List<Point> crossings = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            int[] a = {x + SQUARE[side][0], y + SQUARE[side][1]};
            int[] b = {x + SQUARE[(side + 1) % 4][0], y + SQUARE[(side + 1) % 4][1]};
            if (mask.contains(a[0], a[1]) != mask.contains(b[0], b[1])) {
                int[] in = mask.contains(a[0], a[1]) ? a : b;
                int[] out = mask.contains(a[0], a[1]) ? b : a;
                int around = 0;
                for (int i = 0; i < 9; i++) {
                    around += mask.contains(in[0] + i % 3 - 1, in[1] + i / 3 - 1) ? 1 : 0;
                }
                double part = Math.max(1 / 6.0, Math.min(5 / 6.0, (around - 4.5) / 3));
                crossings.add(new Point(in[0] + part * (out[0] - in[0]), in[1] + part * (out[1] - in[1])));
            }
        }
        return crossings;
    }

    /** A pattern whose edge lies halfway between its sites and the others. */
    public static Substrate substrate(Mask pattern) {
        return new Substrate(pattern, MaskContours.of(BitMask.copyOf(pattern), (c, r, outerC, outerR) -> 0.5, 0));
    }

    /** A cell of a mask's shape on a pattern. */
    public static Cell cell(Mask shape, Mask pattern) {
        Sites sites = new Sites(shape.grid());
        return new Cell(
                substrate(pattern),
                BitMask.copyOf(shape)
                        .members()
                        .map(member -> sites.at(
                                member / shape.grid().rows(),
                                member % shape.grid().rows()))
                        .toArray());
    }
}
