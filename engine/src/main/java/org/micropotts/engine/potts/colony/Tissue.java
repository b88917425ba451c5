package org.micropotts.engine.potts.colony;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** How the outlines of a colony's cells at one moment fit together. They lie on the whole lattice. Immutable. */
final class Tissue {

    /** The corner of a side that is a whole loop. */
    static final int NO_CORNER = -1;

    /**
     * A run of a cell's links that all face one neighbour, or the medium. A corner is named by the site below and to the right of it.
     *
     * @param first the index of its first link in its loop
     */
    record Side(int cell, int loop, int first, int links, int neighbour, int from, int to) {
        boolean isShared() {
            return neighbour != Territory.MEDIUM;
        }
    }

    private final Sites sites;
    private final List<LatticeOutline> outlines;
    private final List<Side> sides = new ArrayList<>();

    Tissue(Sites sites, List<LatticeOutline> outlines) {
        this.sites = sites;
        this.outlines = outlines;
        short[] owners = new short[sites.count()];
        for (int cell = 0; cell < outlines.size(); cell++) {
            short mark = (short) (cell + 1);
            outlines.get(cell)
                    .loops()
                    .forEach(loop -> Arrays.stream(loop).forEach(link -> owners[Sites.inner(link)] = mark));
        }
        for (int cell = 0; cell < outlines.size(); cell++) {
            List<int[]> loops = outlines.get(cell).loops();
            for (int loop = 0; loop < loops.size(); loop++) {
                addSides(
                        cell,
                        loop,
                        Arrays.stream(loops.get(loop))
                                .map(link -> owners[sites.outer(link)] - 1)
                                .toArray());
            }
        }
    }

    private void addSides(int cell, int loop, int[] faced) {
        int count = faced.length;
        int[] starts = IntStream.range(0, count)
                .filter(i -> faced[i] != faced[(i + count - 1) % count])
                .toArray();
        if (starts.length == 0) {
            sides.add(new Side(cell, loop, 0, count, faced[0], NO_CORNER, NO_CORNER));
        }
        for (int i = 0; i < starts.length; i++) {
            int next = starts[(i + 1) % starts.length];
            sides.add(new Side(
                    cell,
                    loop,
                    starts[i],
                    Math.floorMod(next - starts[i], count),
                    faced[starts[i]],
                    cornerBefore(outlines.get(cell).link(loop, starts[i])),
                    cornerBefore(outlines.get(cell).link(loop, next))));
        }
    }

    private int cornerBefore(int link) {
        int direction = link & 3;
        return Sites.inner(link) + (direction == 1 || direction == 2 ? sites.step(1) : 0) + (direction >= 2 ? 1 : 0);
    }

    List<Side> sides() {
        return sides;
    }

    Point position(int corner) {
        return sites.position(corner)
                .minus(new Point(0.5, 0.5).times(sites.grid().spacing()));
    }

    private int[] links(Side side) {
        int[] loop = outlines.get(side.cell()).loops().get(side.loop());
        return IntStream.range(0, side.links())
                .map(i -> loop[(side.first() + i) % loop.length])
                .toArray();
    }

    /** The outline of all cells as one. */
    LatticeOutline union() {
        List<int[]> loops = new ArrayList<>();
        Map<Integer, Deque<Side>> byStart = new LinkedHashMap<>();
        for (Side side : sides) {
            if (!side.isShared() && side.from() == NO_CORNER) {
                loops.add(links(side));
            } else if (!side.isShared()) {
                byStart.computeIfAbsent(side.from(), corner -> new ArrayDeque<>())
                        .add(side);
            }
        }
        for (Deque<Side> waiting : byStart.values()) {
            while (!waiting.isEmpty()) {
                IntStream.Builder loop = IntStream.builder();
                for (Side side = waiting.poll();
                        side != null;
                        side = Objects.requireNonNull(byStart.get(side.to())).poll()) {
                    Arrays.stream(links(side)).forEach(loop);
                }
                loops.add(loop.build().toArray());
            }
        }
        return new LatticeOutline(sites, loops, List.of());
    }

    /** A side without its roughness, from corner to corner. Mirroring it through its ends keeps those in place. */
    List<Point> line(Side side) {
        if (side.from() == NO_CORNER) {
            Polyline loop = outlines.get(side.cell()).smoothLoops().get(side.loop());
            return IntStream.rangeClosed(0, loop.size()).mapToObj(loop::vertex).toList();
        }
        int[] links = links(side);
        Point start = position(side.from());
        Point end = position(side.to());
        IntFunction<Point> onChord = i -> start.plus(end.minus(start).times((i + 0.5) / links.length));
        double[] x = new double[2 * links.length];
        double[] y = new double[x.length];
        for (int i = 0; i < links.length; i++) {
            x[i] = sites.linkX(links[i]) - onChord.apply(i).x();
            y[i] = sites.linkY(links[i]) - onChord.apply(i).y();
            x[x.length - 1 - i] = -x[i];
            y[x.length - 1 - i] = -y[i];
        }
        Polyline offsets = new Polyline(x, y).smoothed(LatticeOutline.SMOOTHING);
        return Stream.of(
                        Stream.of(start),
                        IntStream.range(0, links.length)
                                .mapToObj(i -> onChord.apply(i).plus(offsets.vertex(i))),
                        Stream.of(end))
                .flatMap(points -> points)
                .toList();
    }
}
