package org.micropotts.engine.work.fit.observation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.search.Unknown;

/** Multiplying all forces by one factor leaves a cell's shape as it is, so shapes alone cannot determine that factor. */
public final class FreeScale {
    private static final double FACTOR = 1.05;

    private FreeScale() {}

    /** Whether the unknowns can scale all forces, so that no tension with a fixed value pins the scale. */
    public static boolean isPossible(Experiment experiment) {
        if (experiment.unknowns().stream().noneMatch(Unknown::isForce)) {
            return false;
        }
        Optional<double[]> before = tensions(experiment, 1);
        // The model may refuse weaker forces or stronger ones.
        Optional<double[]> scaledBack = tensions(experiment, 1 / FACTOR).or(() -> tensions(experiment, FACTOR));
        return before.isPresent() && scaledBack.isPresent() && areAlike(before.get(), scaledBack.get());
    }

    /**
     * The tensions of a cell of usual size with the unknown forces multiplied by a factor, divided by that factor. Adhesion to
     * the pattern is left out: once a cell is spread, it does not shape the arcs.
     */
    private static Optional<double[]> tensions(Experiment experiment, double factor) {
        List<Unknown> unknowns = experiment.unknowns();
        return experiment
                .at(j -> unknowns.get(j).start() * (unknowns.get(j).isForce() ? factor : 1))
                .map(scenario -> {
                    Energy energy = scenario.model().newEnergy();
                    Tensions tensions = energy.tensions(700, 110, 500);
                    double[] all = {
                        tensions.surface(),
                        tensions.line(),
                        energy.elasticTension(22, 20),
                        energy.ofJunction(20, "", "")
                    };
                    return Arithmetic.times(1 / factor, all);
                });
    }

    private static boolean areAlike(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .allMatch(i -> Math.abs(one[i] - other[i]) <= 1e-3 * Math.abs(one[i]) + 1e-6);
    }
}
