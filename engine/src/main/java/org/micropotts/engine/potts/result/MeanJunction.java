package org.micropotts.engine.potts.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Junction;
import org.micropotts.engine.model.force.Forces.LoadedJunction;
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

    /** Among resting cells. Blocks that lack it count as having no length and no force; if most do, there is none. */
    static Optional<Junction> atRest(List<LoadedJunction> seen, int blocks) {
        Point pull = mean(seen, LoadedJunction::pull);
        return 2 * seen.size() <= blocks
                ? Optional.empty()
                : Optional.of(of(seen, seen, (double) seen.size() / blocks, block -> pull, UnaryOperator.identity()));
    }

    /** Among moving cells: it lies where it does now, and its force is the one that pulls the cells apart or presses them together. */
    static Junction moving(List<LoadedJunction> seen, LoadedJunction now, UnaryOperator<Point> place) {
        return of(
                seen.isEmpty() ? List.of(now) : seen,
                List.of(now),
                1,
                block -> block.shape().normal(),
                place);
    }

    /**
     * Averages a junction.
     *
     * @param seen the blocks that give its sizes and forces
     * @param placed those that give its place and the vector of its pull
     * @param presence the fraction of all blocks that have it
     * @param direction along which the force of a block is measured
     */
    private static Junction of(
            List<LoadedJunction> seen,
            List<LoadedJunction> placed,
            double presence,
            Function<LoadedJunction, Point> direction,
            UnaryOperator<Point> place) {
        Estimate force = estimate(seen, block -> {
            Point along = direction.apply(block);
            return presence
                    * (block.pull().x() * along.x() + block.pull().y() * along.y())
                    / Math.max(1e-12, along.length());
        });
        return new MeanJunction(
                seen.get(0).shape().cells().first(),
                seen.get(0).shape().cells().second(),
                estimate(seen, block -> presence * block.shape().length()),
                estimate(seen, LoadedJunction::tension),
                new Estimate(Math.abs(force.mean()), force.error()),
                mean(placed, LoadedJunction::pull).times(presence),
                estimate(seen, block -> block.shape().curvature()),
                List.of(
                        mean(placed, block -> place.apply(block.shape().start())),
                        mean(placed, block -> place.apply(block.shape().end()))),
                mean(placed, block -> place.apply(block.shape().position())));
    }

    private static Point mean(List<LoadedJunction> blocks, Function<LoadedJunction, Point> point) {
        return blocks.stream().map(point).reduce(Point::plus).orElseThrow().times(1.0 / blocks.size());
    }

    private static Estimate estimate(List<LoadedJunction> blocks, ToDoubleFunction<LoadedJunction> quantity) {
        return MeanError.estimateOf(blocks.stream().mapToDouble(quantity).toArray());
    }
}
