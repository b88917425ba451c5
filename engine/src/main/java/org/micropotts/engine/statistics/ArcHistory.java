package org.micropotts.engine.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.contour.Stretch;

/** One arc through the blocks of an average. */
public final class ArcHistory {
    private final StretchMean mean;
    /** By block: the sightings, and the sums of span and cut-off area over them. */
    private final double[][] sums;

    private ArcHistory(StretchMean mean, double[][] sums) {
        this.mean = mean;
        this.sums = sums;
    }

    /** The arcs that were there for more than half of the time and are bent into the cell on average, the widest first. */
    public static List<ArcHistory> of(List<Block> blocks, Grid grid) {
        List<StretchMean> means = new ArrayList<>();
        List<double[][]> sums = new ArrayList<>();
        long samples = 0;
        for (int block = 0; block < blocks.size(); block++) {
            samples += blocks.get(block).samples();
            for (StretchMean stretch : blocks.get(block).stretches()) {
                int index = stretch.addTo(means);
                if (index == sums.size()) {
                    sums.add(new double[3][blocks.size()]);
                }
                sums.get(index)[0][block] += (double) stretch.sightings();
                sums.get(index)[1][block] += stretch.sightings() * stretch.span();
                sums.get(index)[2][block] += stretch.sightings() * stretch.cutOff();
            }
        }
        List<ArcHistory> arcs = new ArrayList<>();
        for (int i = 0; i < means.size(); i++) {
            StretchMean mean = means.get(i);
            if (2 * mean.sightings() > samples && mean.cutOff() > 0 && mean.span() >= Stretch.leastSpan(grid)) {
                arcs.add(new ArcHistory(mean, sums.get(i)));
            }
        }
        arcs.sort((a, b) -> Double.compare(b.mean.span(), a.mean.span()));
        return arcs;
    }

    public StretchMean mean() {
        return mean;
    }

    /** A function of the mean span and the mean cut-off area, with the error that theirs give it. */
    public MeanError estimate(DoubleBinaryOperator function) {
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
                    / mean.sightings();
        }
        MeanError linear = MeanError.of(deviations);
        return new MeanError(value, linear.error(), linear.independent());
    }
}
