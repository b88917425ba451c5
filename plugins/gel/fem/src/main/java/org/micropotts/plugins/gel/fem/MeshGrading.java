package org.micropotts.plugins.gel.fem;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edges of the elements along one axis: even under the load, and growing away from it. */
final class MeshGrading {
    private static final double SIDEWAYS_GROWTH = 1.5;
    private static final double DOWNWARD_GROWTH = 1.7;
    private static final int MOST_ELEMENTS = 100_000;

    private MeshGrading() {}

    static double[] across(double centre, double width, double loadFrom, double loadTo, double size) {
        double from = centre - width / 2;
        double to = centre + width / 2;
        // Avoid a very thin element between the load and the side of the block.
        double fineFrom = loadFrom - from < size ? from : loadFrom;
        double fineTo = to - loadTo < size ? to : loadTo;
        int fine = (int) Math.min(MOST_ELEMENTS, Math.max(1, Math.ceil((fineTo - fineFrom) / size - 1e-9)));
        return Stream.of(
                        growing(fineFrom - from, size * SIDEWAYS_GROWTH, SIDEWAYS_GROWTH)
                                .map(d -> fineFrom - d),
                        IntStream.rangeClosed(0, fine).mapToDouble(i -> fineFrom + (fineTo - fineFrom) * i / fine),
                        growing(to - fineTo, size * SIDEWAYS_GROWTH, SIDEWAYS_GROWTH)
                                .map(d -> fineTo + d))
                .flatMapToDouble(part -> part)
                .sorted()
                .toArray();
    }

    /** Depths from the surface to the base. */
    static double[] down(double thickness, double size) {
        return DoubleStream.concat(
                        DoubleStream.of(0), growing(thickness, Math.min(size / 2, thickness / 3), DOWNWARD_GROWTH))
                .toArray();
    }

    /** The far edges of elements that fill a length, the first of them at most as long as given. */
    private static DoubleStream growing(double length, double first, double growth) {
        int count = (int) Math.ceil(StrictMath.log1p(length / first * (growth - 1)) / StrictMath.log(growth));
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> length * (StrictMath.pow(growth, i) - 1) / (StrictMath.pow(growth, count) - 1));
    }
}
