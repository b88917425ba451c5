package org.micropotts.plugins.pattern.files.image;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.plugins.pattern.files.Island;

/** An image that gives each cell a whole number and the background 0, as Cellpose and StarDist write. */
final class LabelImage {
    private static final int MOST_LABELS = 200_000;
    private static final int SAMPLE = 4_000_000;
    /** A cell fills more of its bounding box than this; a level of a gradient, a thin ring, fills less. */
    private static final double COMPACT = 0.1;

    private final GreyLevels values;
    private final Map<Integer, Label> labels = new HashMap<>();
    private long backgroundOnBorder;

    /** The pixels of one value. They are one island, even if they touch another label or lie in pieces. */
    static final class Label implements Island {
        private final int number;
        private final int firstX;
        private Bounds bounds;
        private int pixels;
        private boolean hasInterior;
        private boolean touchesBackground;

        private Label(int number, Bounds firstRun) {
            this.number = number;
            this.firstX = (int) firstRun.minX();
            this.bounds = firstRun;
        }

        int number() {
            return number;
        }

        @Override
        public Bounds bounds() {
            return bounds;
        }

        @Override
        public double area() {
            return pixels;
        }
    }

    private LabelImage(GreyLevels values) {
        this.values = values;
    }

    /** Whether a sample of about four million pixels has a third value. It spares a huge plain mask the full pass. */
    static boolean hasThreeValues(GreyLevels values) {
        int step = 1 + (int) Math.sqrt((double) values.width() * values.height() / SAMPLE);
        double first = values.at(0, 0);
        double second = first;
        for (int y = 0; y < values.height(); y += step) {
            for (int x = 0; x < values.width(); x += step) {
                double value = values.at(x, y);
                if (value != first && value != second) {
                    if (second != first) {
                        return true;
                    }
                    second = value;
                }
            }
        }
        return false;
    }

    /** Lists the values of an image. Empty if one is negative or not whole, or if they change as often as noise does. */
    static Optional<LabelImage> of(GreyLevels values) {
        LabelImage image = new LabelImage(values);
        double[] row = new double[values.width()];
        long runs = 0;
        for (int y = 0; y < values.height(); y++) {
            values.report("looking for labels", y);
            for (int x = 0; x < row.length; x++) {
                row[x] = values.lookup().at(x, y);
            }
            int end;
            for (int start = 0; start < row.length; start = end) {
                int number = (int) row[start];
                if (number != row[start]
                        || number < 0
                        || image.labels.size() > MOST_LABELS
                        || ++runs > MOST_LABELS + (long) y * row.length / 3) {
                    return Optional.empty();
                }
                end = start + 1;
                while (end < row.length && row[end] == number) {
                    end++;
                }
                image.addRun(number, start, end, y);
            }
        }
        return Optional.of(image);
    }

    private void addRun(int number, int start, int end, int y) {
        boolean outerRow = y == 0 || y == values.height() - 1;
        if (number == 0) {
            backgroundOnBorder += (outerRow ? end - start : 0) + (start == 0 ? 1 : 0) + (end == values.width() ? 1 : 0);
            return;
        }
        Bounds run = new Bounds(start, y, end, y + 1);
        Label label = labels.computeIfAbsent(number, n -> new Label(n, run));
        label.bounds = label.bounds.union(run);
        label.pixels += end - start;
        int middle = (start + end) / 2;
        label.hasInterior |= end - start > 2 && is(number, middle, y - 1) && is(number, middle, y + 1);
        label.touchesBackground |= is(0, start - 1, y) || is(0, end, y) || is(0, middle, y - 1) || is(0, middle, y + 1);
    }

    private boolean is(int number, int x, int y) {
        return x >= 0 && y >= 0 && x < values.width() && y < values.height() && values.at(x, y) == number;
    }

    SortedMap<Integer, Label> labels() {
        return new TreeMap<>(labels);
    }

    /** Whether there are several values, of which most fill flat patches. Anti-aliasing, noise and gradients do not. */
    boolean hasSeveralFlatPatches() {
        long flat = labels.values().stream()
                .filter(label ->
                        label.hasInterior && label.pixels > COMPACT * label.bounds.width() * label.bounds.height())
                .count();
        long nested = labels.values().stream().filter(this::surroundsNext).count();
        return (labels.size() > 2 || (labels.size() == 2 && hasBackground()))
                && 2 * flat > labels.size()
                && 2 * nested <= labels.size();
    }

    /** So do the levels of a dim, smooth spot. */
    private boolean surroundsNext(Label label) {
        Label next = labels.get(label.number + 1);
        return next != null && label.bounds.union(next.bounds).equals(label.bounds);
    }

    /** Whether the values count from 1, or are not meant for the eye: very dark, or floating-point (white is 1). */
    boolean looksNumbered(double white) {
        int highest = labels.keySet().stream().max(Integer::compare).orElse(0);
        return highest <= 2 * labels.size() || (hasBackground() && (white == 1 || highest < white / 4));
    }

    /** Whether the values are shown as grey levels, and not through a palette or as colours. */
    boolean showsValuesAs(GreyLevels grey, double white) {
        return labels.values().stream()
                .allMatch(label ->
                        Math.abs(grey.at(label.firstX, (int) label.bounds.minY()) * white - label.number) < 0.5);
    }

    /** Whether the border is mostly 0 and each value borders on 0, as cells do and nested shades of grey do not. */
    boolean liesOnBackground() {
        return backgroundOnBorder > values.width() + values.height()
                && labels.values().stream().allMatch(label -> label.touchesBackground);
    }

    private boolean hasBackground() {
        return labels.values().stream().anyMatch(label -> label.touchesBackground);
    }

    /** The pixels of some labels within a window of the image. */
    Segmentation segmentation(Collection<Label> chosen, Bounds window) {
        Set<Integer> numbers = Set.copyOf(chosen.stream().map(Label::number).toList());
        IntPredicate wanted = numbers.size() == labels.size() ? number -> number != 0 : numbers::contains;
        int left = (int) window.minX();
        int top = (int) window.minY();
        int width = (int) window.width();
        int height = (int) window.height();
        BitSet bits = new BitSet(width * height);
        for (int y = 0; y < height; y++) {
            values.progress().report("collecting labels", (double) y / height);
            for (int x = 0; x < width; x++) {
                bits.set(y * width + x, wanted.test((int) values.at(left + x, top + y)));
            }
        }
        PixelSet pixels = new PixelSet(width, height, bits);
        GreyLevels excess =
                new GreyLevels(width, height, (x, y) -> pixels.contains(x, y) ? 0.5 : -0.5, values.progress());
        return new Segmentation(pixels, excess, null);
    }

    /** A box with a margin of one pixel, as far as the image reaches, in which to interpolate an edge. */
    Bounds withMargin(Bounds box) {
        return new Bounds(
                Math.max(0, box.minX() - 1),
                Math.max(0, box.minY() - 1),
                Math.min(values.width(), box.maxX() + 1),
                Math.min(values.height(), box.maxY() + 1));
    }
}
