package org.micropotts.engine.model.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.pattern.PlacedPattern;
import org.micropotts.engine.model.pattern.SampledPattern;

/** Where the cells of a colony start: as discs, which share what they would overlap in. */
public final class ColonyStart implements Start {
    private static final int MOST_SPOTS = 20_000;
    private static final int EVENING_ROUNDS = 30;
    private static final int RANDOM_TRIES = 30;

    private final List<CellsEntry> kinds;
    private final double widest;
    private final List<Point> spots;

    /** @throws ParameterException if a cell has no place */
    public ColonyStart(PlacedPattern placed, SampledPattern sampled, Population.Roster roster) {
        kinds = roster.entries().stream().map(Population.Entry::cells).toList();
        widest = roster.diameter();
        BitMask pattern = sampled.sites();
        Bounds room =
                pattern.grid().bounds().grown(-widest / 2 - 2 * pattern.grid().spacing());
        int every = 1 + pattern.count() / MOST_SPOTS;
        int[] adhesive = pattern.members().toArray();
        Stream<Point> places = IntStream.range(0, adhesive.length / every)
                .mapToObj(i -> pattern.position(adhesive[i * every + i % every]))
                .filter(place -> Boxes.holds(room, place));
        if (placed.endless()) {
            // They start in a group that is as large as their discs.
            double needed = kinds.stream()
                    .mapToDouble(kind -> kind.count()
                            * Math.PI
                            / 4
                            * Math.pow(kind.diameter() / pattern.grid().spacing(), 2))
                    .sum();
            places = places.sorted(Comparator.comparingDouble(place -> squared(place.minus(room.centre()))))
                    .limit((long) (needed / every) + 1);
        }
        spots = places.toList();
        check(pattern, room);
    }

    private void check(BitMask pattern, Bounds room) {
        List<Disc> given = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            CellsEntry cells = kinds.get(i);
            if (cells.position() instanceof Position.At at) {
                Disc disc = new Disc(i, at.point(), cells.diameter() / 2);
                if (!Boxes.holds(room, at.point())
                        || !StartingCell.touches(pattern, at.point(), cells.diameter() / 2)) {
                    throw new ParameterException(
                            "cells." + i + ".position",
                            "the cell is off the pattern or beyond the lattice; expected a spot on the pattern, or auto");
                } else if (given.stream()
                        .anyMatch(other -> other.centre().minus(at.point()).length() < disc.radius() / 2
                                && !disc.liesWithin(other)
                                && !other.liesWithin(disc))) {
                    throw new ParameterException(
                            "cells." + i + ".position", "an earlier cell starts at nearly the same place");
                }
                given.add(disc);
            }
        }
        int count = kinds.stream().mapToInt(CellsEntry::count).sum();
        if (count > given.size() && (spots.size() < count || pattern.count() < 25 * count)) {
            throw new ParameterException("cells", "the pattern has no room for " + count + " cells on this lattice");
        }
    }

    static double squared(Point vector) {
        return vector.x() * vector.x() + vector.y() * vector.y();
    }

    @Override
    public double radius() {
        return widest / 2;
    }

    @Override
    public boolean isRandom() {
        return kinds.stream().anyMatch(kind -> !(kind.position() instanceof Position.At));
    }

    /** Those without a position of their own are dealt out anew for each seed, which mixes the kinds. */
    @Override
    public List<Disc> discs(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Disc> discs = new ArrayList<>();
        List<Disc> placed = new ArrayList<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            CellsEntry cells = kinds.get(kind);
            Disc disc = new Disc(
                    kind,
                    cells.position() instanceof Position.At at ? at.point() : new Point(0, 0),
                    cells.diameter() / 2);
            discs.addAll(Collections.nCopies(cells.count(), disc));
            if (cells.position() instanceof Position.At) {
                placed.add(disc);
            }
        }
        for (int i = 0; i < discs.size(); i++) {
            if (!(positionOf(discs.get(i)) instanceof Position.At)) {
                discs.set(i, apartFrom(placed, discs.get(i), random));
                placed.add(discs.get(i));
            }
        }
        for (int round = 0; round < EVENING_ROUNDS; round++) {
            evenOut(discs);
        }
        return discs;
    }

    private Position positionOf(Disc disc) {
        return kinds.get(disc.kind()).position();
    }

    /** The first random spot that is clear of the others, or else the clearest. */
    private Disc apartFrom(List<Disc> others, Disc disc, SplittableRandom random) {
        Point best = disc.centre();
        double widest = Double.NEGATIVE_INFINITY;
        for (int tries = 0; tries < RANDOM_TRIES && widest < disc.radius(); tries++) {
            Point spot = spots.get(random.nextInt(spots.size()));
            double gap = others.stream()
                    .mapToDouble(other -> other.centre().minus(spot).length() - other.radius())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            best = gap > widest ? spot : best;
            widest = Math.max(widest, gap);
        }
        return new Disc(disc.kind(), best, disc.radius());
    }

    /** A round of Lloyd's method: each cell of position auto moves to the middle of the spots that are nearest to it. */
    private void evenOut(List<Disc> discs) {
        List<List<Point>> shares =
                discs.stream().<List<Point>>map(disc -> new ArrayList<>()).toList();
        for (Point spot : spots) {
            int nearest = 0;
            for (int i = 1; i < discs.size(); i++) {
                nearest = squared(spot.minus(discs.get(i).centre()))
                                < squared(spot.minus(discs.get(nearest).centre()))
                        ? i
                        : nearest;
            }
            shares.get(nearest).add(spot);
        }
        for (int i = 0; i < discs.size(); i++) {
            List<Point> share = shares.get(i);
            Disc disc = discs.get(i);
            if (positionOf(disc) == Position.Chosen.AUTO && !share.isEmpty()) {
                Point middle = share.stream().reduce(Point::plus).orElseThrow().times(1.0 / share.size());
                discs.set(
                        i,
                        new Disc(
                                disc.kind(),
                                Collections.min(share, Comparator.comparingDouble(spot -> squared(spot.minus(middle)))),
                                disc.radius()));
            }
        }
    }
}
