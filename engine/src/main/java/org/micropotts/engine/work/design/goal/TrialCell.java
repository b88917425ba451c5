package org.micropotts.engine.work.design.goal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.run.CompletedRun;

/** A simulated cell, of which goals read numbers. Thread-safe. */
public final class TrialCell {
    private final Scenario scenario;
    private final CellResult result;
    private @Nullable Map<String, Double> columns;
    private @Nullable Clearances clearances;

    public TrialCell(Scenario scenario, CellResult result) {
        this.scenario = scenario;
        this.result = result;
    }

    public Scenario scenario() {
        return scenario;
    }

    public CellResult result() {
        return result;
    }

    /** Its row of {@code runs.csv}. */
    synchronized Map<String, Double> columns() {
        if (columns == null) {
            RunRow row = RunRow.of(new CompletedRun("", scenario, result, Progress.SILENT));
            columns = row.numbers(List.copyOf(row.further().keySet()));
        }
        return columns;
    }

    synchronized Clearances clearances() {
        if (clearances == null) {
            clearances = Clearances.of(scenario.model().pattern().contours());
        }
        return clearances;
    }
}
