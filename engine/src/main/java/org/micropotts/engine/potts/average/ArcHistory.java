package org.micropotts.engine.potts.average;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.output.Estimate;
import org.micropotts.engine.potts.tracing.StretchMean;

/** One arc through the blocks of an average. */
public final class ArcHistory {
    private final StretchMean mean;
    /** By block: the number of samples that have the arc, and the sums of span and cut-off area over them. */
    private final double[][] sums;

    private final double leastError;

    private ArcHistory(StretchMean mean, double[][] sums, double leastError) {
        this.leastError = leastError;
        this.mean = mean;
        this.sums = sums;
    }

    /** The arcs that were there for more than half of the time and are bent into the cell on average, the widest first. */
    static List<ArcHistory> of(List<SampleBlock> blocks, Grid grid, ToDoubleFunction<StretchMean> leastError) {
        // An early outlier can start a second mean of one arc. The two then come close, and a second pass joins them.
        List<StretchMean> found = new ArrayList<>();
        SampleBlock.stretchesOf(blocks).forEach(stretch -> stretch.addTo(found));
        Map<Integer, StretchMean> means = new TreeMap<>();
        double[][][] sums = new double[found.size()][3][blocks.size()];
        long samples = 0;
        for (int block = 0; block < blocks.size(); block++) {
            samples += blocks.get(block).samples();
            for (StretchMean stretch : blocks.get(block).stretches()) {
                int index = stretch.indexIn(found);
                if (index >= 0) {
                    means.merge(index, stretch, StretchMean::plus);
                    sums[index][0][block] += (double) stretch.samples();
                    sums[index][1][block] += stretch.samples() * stretch.span();
                    sums[index][2][block] += stretch.samples() * stretch.cutOff();
                }
            }
        }
        List<ArcHistory> arcs = new ArrayList<>();
        for (Map.Entry<Integer, StretchMean> entry : means.entrySet()) {
            StretchMean mean = entry.getValue();
            if (2 * mean.samples() > samples && mean.isArc(grid)) {
                arcs.add(new ArcHistory(mean, sums[entry.getKey()], leastError.applyAsDouble(mean)));
            }
        }
        arcs.sort((a, b) -> Double.compare(b.mean.span(), a.mean.span()));
        return arcs;
    }

    public StretchMean mean() {
        return mean;
    }

    /** Of the mean cut-off area, by {@link SlowModes}. */
    double leastError() {
        return leastError;
    }

    /** A function of the mean span and the mean cut-off area, with the error that theirs give it. */
    public Estimate estimate(DoubleBinaryOperator function) {
        double span = mean.span();
        double cutOff = mean.cutOff();
        double step = 1e-3;
        double value = function.applyAsDouble(span, cutOff);
        double bySpan = (function.applyAsDouble(span * (1 + step), cutOff) - value) / (span * step);
        double byCutOff = (function.applyAsDouble(span, cutOff * (1 + step)) - value) / (cutOff * step);
        double[] deviations = new double[sums[0].length];
        for (int block = 0; block < deviations.length; block++) {
            double seen = sums[0][block];
            deviations[block] = (bySpan * (sums[1][block] - seen * span) + byCutOff * (sums[2][block] - seen * cutOff))
                    * deviations.length
                    / mean.samples();
        }
        return new Estimate(value, Math.max(MeanError.of(deviations).error(), Math.abs(byCutOff) * leastError));
    }
}
