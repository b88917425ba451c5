package org.micropotts.engine.work.fit.misfit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.search.Unknown;

/** A fit of curves y(x) on 144 points from 0 to 1, whose model is a formula. */
public final class Curves {
    public static final int POINTS = 144;

    private Curves() {}

    /** Measured curves, one for each cell, in tiles of four neighbouring points. */
    public record Measured(List<double[]> cells, double weight, boolean measuresForce) implements Target {
        @Override
        public boolean followsEnergy() {
            return true;
        }

        @Override
        public boolean needsRun() {
            return true;
        }

        @Override
        public double[] predict(Run run, Scenario scenario, boolean detailed) {
            throw new AssertionError("curves come from formulas");
        }

        @Override
        public List<AlignedMeasurement> align(double[] prediction) {
            int[] tiles = IntStream.range(0, POINTS).map(i -> i / 4).toArray();
            return cells.stream()
                    .map(cell -> new AlignedMeasurement(cell, double[]::clone, List.of(), tiles))
                    .toList();
        }

        @Override
        public double norm() {
            return Arithmetic.square(cells.get(0));
        }

        @Override
        public FitResult.Comparison compare(double[] prediction, Observation.Shape shape) {
            throw new AssertionError("curves have no report");
        }
    }

    public static double[] curve(DoubleUnaryOperator y) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> y.applyAsDouble((i + 0.5) / POINTS))
                .toArray();
    }

    public static Prediction predicted(DoubleUnaryOperator y) {
        return new Prediction(List.of(curve(y)));
    }

    /** A force between 0.01 and 100. */
    public static Unknown force(String path, String unit, double start) {
        return new Unknown(path, unit, ParameterRole.FORCE, 0.01, 100, start);
    }

    public static Problem problem(PredictionKind kind, List<Unknown> unknowns, double[]... cells) {
        return new Problem(unknowns, List.of(new Measured(List.of(cells), 1, true)), kind, false);
    }

    public static Observation observation(Prediction prediction, List<Prediction> slopes) {
        return new Observation(prediction, slopes, List.of(), true);
    }

    /** The local model at the start of a problem whose prediction is the sum of each unknown times a curve. */
    public static LocalModel linear(Problem problem, DoubleUnaryOperator... effects) {
        List<Prediction> slopes = Stream.of(effects).map(Curves::predicted).toList();
        Prediction sum = slopes.get(0).zeros();
        for (int j = 0; j < effects.length; j++) {
            sum = sum.plus(problem.unknowns().get(j).start(), slopes.get(j));
        }
        return LocalModel.of(problem, problem.start(), List.of(observation(sum, slopes)), slopes);
    }
}
