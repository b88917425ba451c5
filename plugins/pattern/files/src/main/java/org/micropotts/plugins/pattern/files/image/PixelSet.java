package org.micropotts.plugins.pattern.files.image;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.plugins.pattern.files.Island;

/** A set of pixels, held row by row. Its parts connect across corners, and its holes do not. */
record PixelSet(int width, int height, BitSet bits) {
    private static final int MOST_PATCHES = 500_000;

    /** A connected part, by the index of one of its pixels. */
    record Patch(int seed, int count, Bounds bounds) implements Island {
        @Override
        public double area() {
            return count;
        }
    }

    boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height && bits.get(y * width + x);
    }

    boolean isEmpty() {
        return bits.isEmpty();
    }

    PixelSet complement() {
        BitSet others = (BitSet) bits.clone();
        others.flip(0, width * height);
        return new PixelSet(width, height, others);
    }

    double shareOfBorder() {
        int count = 0;
        for (int x = 0; x < width; x++) {
            count += (contains(x, 0) ? 1 : 0) + (contains(x, height - 1) ? 1 : 0);
        }
        for (int y = 0; y < height; y++) {
            count += (contains(0, y) ? 1 : 0) + (contains(width - 1, y) ? 1 : 0);
        }
        return count / (2.0 * (width + height));
    }

    double shareOfArea() {
        return bits.cardinality() / ((double) width * height);
    }

    boolean reachesAllSides() {
        return IntStream.of(0, height - 1)
                        .allMatch(y -> IntStream.range(0, width).anyMatch(x -> contains(x, y)))
                && IntStream.of(0, width - 1)
                        .allMatch(x -> IntStream.range(0, height).anyMatch(y -> contains(x, y)));
    }

    boolean holdsAllCorners() {
        return contains(0, 0) && contains(width - 1, 0) && contains(0, height - 1) && contains(width - 1, height - 1);
    }

    /** Returns whether some pixel differs from all four of its neighbours. */
    boolean hasLonePixel() {
        for (int y = 1; y < height - 1; y++) {
            for (int at = y * width + 1; at < (y + 1) * width - 1; at++) {
                boolean other = !bits.get(at);
                if (bits.get(at - 1) == other
                        && bits.get(at + 1) == other
                        && bits.get(at - width) == other
                        && bits.get(at + width) == other) {
                    return true;
                }
            }
        }
        return false;
    }

    List<Patch> patches() {
        return patches(1);
    }

    PixelSet only(List<Patch> patches) {
        return only(patches, 1);
    }

    PixelSet withHolesFilled(int largest) {
        PixelSet background = complement();
        List<Patch> holes = background.patches(0).stream()
                .filter(patch -> patch.count() <= largest && !touchesBorder(patch.bounds()))
                .toList();
        PixelSet filled = background.only(holes, 0);
        filled.bits.or(bits);
        return filled;
    }

    private boolean touchesBorder(Bounds box) {
        return box.minX() == 0 || box.minY() == 0 || box.maxX() == width || box.maxY() == height;
    }

    private List<Patch> patches(int diagonal) {
        List<Patch> patches = new ArrayList<>();
        BitSet seen = new BitSet(width * height);
        for (int at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit(at + 1)) {
            if (!seen.get(at)) {
                patches.add(flood(at, diagonal, seen));
            }
            if (patches.size() > MOST_PATCHES) {
                throw new ParameterException(
                        "smooth", "the image falls into more than " + MOST_PATCHES + " specks; smooth or crop it");
            }
        }
        return patches;
    }

    private PixelSet only(List<Patch> patches, int diagonal) {
        BitSet kept = new BitSet(width * height);
        patches.forEach(patch -> flood(patch.seed(), diagonal, kept));
        return new PixelSet(width, height, kept);
    }

    /** Marks the seed's part run by run. {@code diagonal} is 1 to step across corners, and else 0. */
    private Patch flood(int seed, int diagonal, BitSet marked) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(seed));
        @Nullable Bounds box = null;
        int count = 0;
        while (!pending.isEmpty()) {
            int at = pending.remove();
            if (marked.get(at)) {
                continue;
            }
            int y = at / width;
            int left = at % width;
            int right = left + 1;
            while (contains(left - 1, y)) {
                left--;
            }
            while (contains(right, y)) {
                right++;
            }
            marked.set(y * width + left, y * width + right);
            count += right - left;
            Bounds run = new Bounds(left, y, right, y + 1);
            box = box == null ? run : box.union(run);
            for (int next = y - 1; next <= y + 1; next += 2) {
                for (int x = left - diagonal; x < right + diagonal; x++) {
                    if (contains(x, next) && (x == left - diagonal || !contains(x - 1, next))) {
                        pending.add(next * width + x);
                    }
                }
            }
        }
        return new Patch(seed, count, Objects.requireNonNull(box));
    }
}
