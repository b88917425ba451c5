package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.Estimate;
import org.micropotts.engine.model.motion.TrackAnalysis;

class RowMeansTest {
    private static final RunRow RESTING = row("completed", Map.of());
    private static final RunRow FOLLOWED = row("completed", Map.of(TrackAnalysis.NAMES.get(0), RunColumn.exact(1)));

    @Test
    void runsInOneFrameNeedNoWarning() {
        assertEquals(List.of(), warnings(RESTING, RESTING));
        assertEquals(List.of(), warnings(FOLLOWED, FOLLOWED));
    }

    @Test
    void warnsIfTheLatticeFollowedOnlySomeRuns() {
        String warning = warnings(FOLLOWED, RESTING, RESTING).get(0);
        assertTrue(warning.contains("followed the cells in 1 of 3 runs"), warning);
    }

    @Test
    void warnsOfTheRunsThatItLeavesOut() {
        String warning = warnings(RESTING, row(RunRow.FAILED, Map.of())).get(0);
        assertTrue(warning.contains("leave out 1 of 2 runs"), warning);
    }

    private static List<String> warnings(RunRow... rows) {
        RowMeans means = new RowMeans();
        List.of(rows).forEach(means::add);
        return means.warnings();
    }

    private static RunRow row(String status, Map<String, Estimate> further) {
        Map<RunColumn, Estimate> measures = new EnumMap<>(RunColumn.class);
        RunColumn.ALL.forEach(column -> measures.put(column, RunColumn.exact(1)));
        return new RunRow(status, "", measures, further, false, List.of());
    }
}
