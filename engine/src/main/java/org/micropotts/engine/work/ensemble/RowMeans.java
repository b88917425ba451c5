package org.micropotts.engine.work.ensemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.motion.TrackAnalysis;

/** The means of one condition's rows. They are to be added in the order of the runs, which fixes the last bits. */
public final class RowMeans {

    private final Map<String, Integer> statuses = new TreeMap<>();
    private final Map<RunColumn, RunningMean> means = new EnumMap<>(RunColumn.class);
    private final Map<String, RunningMean> further = new LinkedHashMap<>();
    private final ArcGroups arcs = new ArcGroups();
    private String firstStatus = "";
    private int counted;
    private int withMotion;
    private boolean dependOnTime;

    public void add(RunRow row) {
        statuses.merge(row.status(), 1, Integer::sum);
        if (row.counts()) {
            firstStatus = counted++ == 0 || row.status().equals(Status.UNSETTLED.word()) ? row.status() : firstStatus;
            for (RunColumn measure : RunColumn.ALL) {
                means.computeIfAbsent(measure, key -> new RunningMean(Averaging.of(key.column)))
                        .add(row.get(measure));
            }
            row.further()
                    .forEach((name, value) -> further.computeIfAbsent(name, key -> new RunningMean(Averaging.of(key)))
                            .add(value));
            dependOnTime |= row.dependsOnTime();
            withMotion += row.further().containsKey(TrackAnalysis.NAMES.get(0)) ? 1 : 0;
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

    /** By the names of {@link RunRow#numbers}. */
    public Map<String, Estimate> byName(List<String> names) {
        Map<String, Estimate> named = new LinkedHashMap<>();
        RunColumn.ALL.forEach(measure -> named.put(measure.column, get(measure)));
        Map<String, Estimate> found = further();
        names.forEach(name -> named.put(name, found.getOrDefault(name, RunColumn.NONE)));
        return Collections.unmodifiableMap(named);
    }

    /** The means of {@link RunRow#further()}, in a new map. */
    Map<String, Estimate> further() {
        Map<String, Estimate> named = new LinkedHashMap<>();
        further.forEach((name, mean) -> named.put(name, mean.estimate()));
        return named;
    }

    /** What may mislead in a mean cell of these runs. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int all = statuses.values().stream().mapToInt(Integer::intValue).sum();
        if (all > counted) {
            warnings.add("the means leave out " + (all - counted) + " of " + all
                    + " runs, which failed, detached or reached the edge");
        }
        if (withMotion > 0 && withMotion < counted) {
            warnings.add("the lattice followed the cells in " + withMotion + " of " + counted
                    + " runs, so the mean shape and traction mix cells at the origin with others in their real places");
        }
        return warnings;
    }

    boolean dependOnTime() {
        return dependOnTime;
    }

    public List<MeanArc> arcs() {
        return arcs.common();
    }

    /** The status of the runs in the means, or {@code unsettled} if any of them is. */
    String status() {
        return firstStatus;
    }

    Estimate get(RunColumn measure) {
        RunningMean mean = means.get(measure);
        return mean == null ? RunColumn.NONE : mean.estimate();
    }
}
