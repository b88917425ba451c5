package org.micropotts.engine.work.fit.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.search.Unknown;

/** The fitted parameters and their ratios as they are reported, with their 95 % intervals. */
@SuppressWarnings("ArrayRecordComponent") // Estimates are never compared.
public record Estimates(Problem problem, double[] z, Uncertainty uncertainty) {
    /** A parameter within this distance of a bound, in z, has ended at it. */
    private static final double AT_BOUND = 0.02;

    private record Value(String name, String unit, double value, double lower, double upper)
            implements FitResult.Value {
        static Value undetermined(String name, String unit) {
            return new Value(name, unit, Double.NaN, Double.NaN, Double.NaN);
        }

        @Override
        public boolean determined() {
            return !Double.isNaN(value);
        }
    }

    public List<FitResult.Value> parameters() {
        return IntStream.range(0, z.length).mapToObj(this::parameter).toList();
    }

    private FitResult.Value parameter(int j) {
        Unknown unknown = problem.unknowns().get(j);
        double[] weights = new double[z.length];
        weights[j] = 1;
        double half = uncertainty.halfWidth(weights);
        return unknown.isVague(z[j], half)
                ? Value.undetermined(unknown.path(), unknown.unit())
                : new Value(
                        unknown.path(),
                        unknown.unit(),
                        unknown.rounded(z[j]),
                        unknown.rounded(z[j] - half),
                        unknown.rounded(z[j] + half));
    }

    /** If the scale of the forces is free, the ratio of each to the surface tension, or to the first if none is fitted. */
    public List<FitResult.Value> ratios() {
        if (!problem.scaleIsFree()) {
            return List.of();
        }
        List<Unknown> unknowns = problem.unknowns();
        int[] forces = IntStream.range(0, z.length)
                .filter(j -> unknowns.get(j).isForce())
                .toArray();
        int base = Arrays.stream(forces)
                .filter(j -> unknowns.get(j).unit().equals("nN/um"))
                .findFirst()
                .orElse(forces[0]);
        return Arrays.stream(forces)
                .filter(j -> j != base)
                .mapToObj(j -> ratio(j, base))
                .toList();
    }

    private FitResult.Value ratio(int j, int base) {
        Unknown top = problem.unknowns().get(j);
        Unknown bottom = problem.unknowns().get(base);
        String name = top.path() + " / " + bottom.path();
        String unit = quotient(top.unit(), bottom.unit());
        // With these weights, a change of weights·z is that of the ratio's logarithm.
        double[] weights = new double[z.length];
        weights[j] = 1 / top.perRelativeChange(z[j]);
        weights[base] = -1 / bottom.perRelativeChange(z[base]);
        double factor = StrictMath.exp(uncertainty.halfWidth(weights));
        double value = top.value(z[j]) / bottom.value(z[base]);
        return factor <= Unknown.VAGUE_FACTOR
                ? new Value(name, unit, value, value / factor, value * factor)
                : Value.undetermined(name, unit);
    }

    private static String quotient(String top, String bottom) {
        if (top.equals(bottom)) {
            return "";
        }
        return top.equals("nN") && bottom.equals("nN/um") ? "um" : "(" + top + ")/(" + bottom + ")";
    }

    /** Sentences on a free scale, and on parameters that are not determined or that ended at a bound. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (problem.scaleIsFree()) {
            warnings.add(
                    "Shapes stay the same when all forces grow alike, so they fix only ratios such as λs/σ and EA/σ. Add a displacement field, or hold one tension fixed.");
        }
        for (int j = 0; j < z.length; j++) {
            Unknown unknown = problem.unknowns().get(j);
            Optional<String> atBound = boundAt(unknown, z[j])
                    .map(side -> " ended at its " + side + " bound; the best value may lie beyond it.");
            if (parameter(j).determined()) {
                atBound.ifPresent(text -> warnings.add(unknown.path() + text));
            } else if (!(problem.scaleIsFree() && unknown.isForce())) {
                warnings.add(unknown.path() + " is not determined by these measurements, within its bounds."
                        + atBound.map(text -> " It" + text).orElse(""));
            }
        }
        return warnings;
    }

    private static Optional<String> boundAt(Unknown unknown, double z) {
        if (z - unknown.z(unknown.lower()) < AT_BOUND) {
            return Optional.of("lower");
        }
        return unknown.z(unknown.upper()) - z < AT_BOUND ? Optional.of("upper") : Optional.empty();
    }
}
