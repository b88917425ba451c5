package org.micropotts.engine.potts.colony;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Junction;
import org.micropotts.engine.potts.average.MeanError;

/** A junction over the blocks of an average. */
record MeanJunction(
        int first,
        int second,
        Estimate length,
        Estimate tension,
        Estimate force,
        Point pull,
        Estimate curvature,
        List<Point> ends,
        Point position)
        implements Junction {
    /** A junction in one block, with its γ and the force of its second cell on its first. */
    record Loaded(JunctionSample shape, double tension, Point pull) {}

    /** Among resting cells. Blocks that lack it count as having no length and no force; if most do, there is none. */
    static Optional<Junction> atRest(List<Loaded> seen, int blocks) {
        Point pull = mean(seen, Loaded::pull);
        return 2 * seen.size() <= blocks
                ? Optional.empty()
                : Optional.of(of(seen, seen, (double) seen.size() / blocks, block -> pull));
    }

    /** Among moving cells: it lies where it does now, and its force is the one that pulls the cells apart or presses them together. */
    static Junction moving(List<Loaded> seen, Loaded now) {
        return of(
                seen.isEmpty() ? List.of(now) : seen,
                List.of(now),
                1,
                block -> block.shape().normal());
    }

    private static Junction of(
            List<Loaded> seen, List<Loaded> placed, double present, Function<Loaded, Point> direction) {
        Estimate force = estimate(seen, block -> {
            Point along = direction.apply(block);
            return present
                    * (block.pull().x() * along.x() + block.pull().y() * along.y())
                    / Math.max(1e-12, along.length());
        });
        return new MeanJunction(
                seen.get(0).shape().first(),
                seen.get(0).shape().second(),
                estimate(seen, block -> present * block.shape().length()),
                estimate(seen, Loaded::tension),
                new Estimate(Math.abs(force.mean()), force.error()),
                mean(placed, Loaded::pull).times(present),
                estimate(seen, block -> block.shape().curvature()),
                List.of(
                        mean(placed, block -> block.shape().start()),
                        mean(placed, block -> block.shape().end())),
                mean(placed, block -> block.shape().position()));
    }

    private static Point mean(List<Loaded> blocks, Function<Loaded, Point> point) {
        return blocks.stream().map(point).reduce(Point::plus).orElseThrow().times(1.0 / blocks.size());
    }

    private static Estimate estimate(List<Loaded> blocks, ToDoubleFunction<Loaded> quantity) {
        return MeanError.of(blocks.stream().mapToDouble(quantity).toArray()).estimate();
    }
}
