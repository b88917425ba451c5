package org.micropotts.engine.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.micropotts.api.measure.CellState;
import org.micropotts.api.measure.Measure;
import org.micropotts.engine.model.recording.Recording;

/** Asks a measure about the moments of a small cell, from its round start to its rest with an arc. */
final class MeasureChecks {
    /** A few times what a row of the series costs anyway. */
    private static final double SLOW_NANOS = 1e6;

    private MeasureChecks() {}

    static void run(Measure measure, Findings findings) {
        List<CellState> cells = new ArrayList<>();
        Measure collector = cell -> cells.add(cell) ? 0 : 1;
        SampleRun.simulate(new Recording(0, false, true), Map.of("sample", collector), 1.0);

        double[] values = new double[cells.size()];
        boolean answers = findings.run("values", () -> {
            Arrays.setAll(values, i -> measure.of(cells.get(i)));
            DoubleSummaryStatistics finite =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
                throw Findings.warning("some are infinite, and will count as no value; return NaN for those");
            } else if (finite.getCount() == 0) {
                throw Findings.warning("it has none for a cell that spreads on a U");
            }
            return String.format(
                    Locale.ROOT,
                    "%.4g to %.4g, at %d of %d moments of a cell that spreads on a U",
                    finite.getMin(),
                    finite.getMax(),
                    finite.getCount(),
                    values.length);
        });
        if (answers) {
            findings.run("purity", () -> {
                for (int i = values.length - 1; i >= 0; i--) {
                    double again = measure.of(cells.get(i));
                    if (Double.compare(again, values[i]) != 0) {
                        throw Findings.failure(
                                "it gave %s and then %s for the same cell; keep no state, as all runs share a measure",
                                values[i], again);
                    }
                }
                return "the same cell gives the same value, in any order";
            });
            findings.run("speed", () -> {
                double nanos = CallTiming.perCall(values.length, i -> Double.isNaN(measure.of(cells.get(i))) ? 0 : 1);
                if (nanos > SLOW_NANOS) {
                    throw Findings.warning(
                            "%.1f ms for each row of the series, which slows short runs down", nanos / 1e6);
                }
                return String.format(Locale.ROOT, "%.1f µs for each row of the series", nanos / 1e3);
            });
        }
    }
}
