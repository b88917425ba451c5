package org.micropotts.engine.work.fit.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.work.search.Unknown;

/** A parameter, or a ratio of two, with its 95 % interval. */
record FittedValue(String name, String unit, double value, double lower, double upper) implements FitResult.Value {
    private static FittedValue undetermined(String name, String unit) {
        return new FittedValue(name, unit, Double.NaN, Double.NaN, Double.NaN);
    }

    static FittedValue of(List<Unknown> unknowns, int j, double[] z, Uncertainty uncertainty) {
        Unknown unknown = unknowns.get(j);
        double[] weights = new double[z.length];
        weights[j] = 1;
        double reach = uncertainty.reach(weights);
        return unknown.isVague(z[j], reach)
                ? undetermined(unknown.path(), unknown.unit())
                : new FittedValue(
                        unknown.path(),
                        unknown.unit(),
                        unknown.rounded(z[j]),
                        unknown.rounded(z[j] - reach),
                        unknown.rounded(z[j] + reach));
    }

    /**
     * The ratio of each force parameter to the surface tension, or to the first one if no surface tension is fitted.
     */
    static List<FitResult.Value> ratios(List<Unknown> unknowns, double[] z, Uncertainty uncertainty) {
        int[] forces = IntStream.range(0, z.length)
                .filter(j -> unknowns.get(j).isForce())
                .toArray();
        int base = Arrays.stream(forces)
                .filter(j -> unknowns.get(j).unit().equals("nN/um"))
                .findFirst()
                .orElse(forces[0]);
        return Arrays.stream(forces)
                .filter(j -> j != base)
                .<FitResult.Value>mapToObj(j -> ratio(unknowns, j, base, z, uncertainty))
                .toList();
    }

    private static FittedValue ratio(List<Unknown> unknowns, int j, int base, double[] z, Uncertainty uncertainty) {
        Unknown top = unknowns.get(j);
        Unknown bottom = unknowns.get(base);
        String name = top.path() + " / " + bottom.path();
        String unit = top.unit().equals(bottom.unit())
                ? ""
                : top.unit().equals("nN") && bottom.unit().equals("nN/um")
                        ? "um"
                        : "(" + top.unit() + ")/(" + bottom.unit() + ")";
        double[] weights = new double[z.length];
        weights[j] = top.slope(z[j]) / top.value(z[j]);
        weights[base] = -bottom.slope(z[base]) / bottom.value(z[base]);
        double factor = StrictMath.exp(uncertainty.reach(weights));
        double value = top.value(z[j]) / bottom.value(z[base]);
        return factor <= 3
                ? new FittedValue(name, unit, value, value / factor, value * factor)
                : undetermined(name, unit);
    }

    @Override
    public boolean determined() {
        return !Double.isNaN(value);
    }
}
