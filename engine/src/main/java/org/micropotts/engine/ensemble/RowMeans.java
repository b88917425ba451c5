package org.micropotts.engine.ensemble;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;

/** The means of one condition's rows. They are to be added in the order of the runs, which fixes the last bits. */
public final class RowMeans {

    private final Map<String, Integer> statuses = new TreeMap<>();
    private final Map<Measure, RunningMean> means = new EnumMap<>(Measure.class);
    private final ArcGroups arcs = new ArcGroups();
    private String firstStatus = "";
    private int counted;

    public void add(RunRow row) {
        statuses.merge(row.status(), 1, Integer::sum);
        if (row.counts()) {
            firstStatus = counted++ == 0 || row.status().equals("unsettled") ? row.status() : firstStatus;
            for (Measure measure : Measure.ALL) {
                means.computeIfAbsent(measure, key -> new RunningMean(key == Measure.ARC_RADIUS))
                        .add(row.get(measure));
            }
            arcs.add(row.arcs());
        }
    }

    /** How many runs ended with each status. */
    public Map<String, Integer> statuses() {
        return Collections.unmodifiableMap(statuses);
    }

    /** The number of runs in the means. */
    public int counted() {
        return counted;
    }

    /** By the names of {@link RunRow#numbers()}. */
    public Map<String, Estimate> byName() {
        Map<String, Estimate> named = new LinkedHashMap<>();
        Measure.ALL.forEach(measure -> named.put(measure.column, get(measure)));
        return Collections.unmodifiableMap(named);
    }

    public List<MeanArc> arcs() {
        return arcs.common();
    }

    /** That of the counted runs, or {@code unsettled} if any of them is. */
    String status() {
        return firstStatus;
    }

    Estimate get(Measure measure) {
        RunningMean mean = means.get(measure);
        return mean == null ? Measure.NONE : mean.estimate();
    }
}
