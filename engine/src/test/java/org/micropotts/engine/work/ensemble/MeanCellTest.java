package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.CELL;
import static org.micropotts.engine.host.plugin.SamplePlugins.CHECKER;
import static org.micropotts.engine.host.plugin.SamplePlugins.document;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Progress;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.run.CompletedRun;

/** Takes two short runs through rows and sums to their mean cell. */
class MeanCellTest {
    private static final Scenario SCENARIO = CHECKER.check(document(CELL + "measures: {twice: 2}\ngel: {young: 5}"));

    private final List<CellResult> cells = LongStream.of(1, 2)
            .mapToObj(
                    seed -> SCENARIO.solver().start(seed, SCENARIO.recording()).finish())
            .toList();

    private static RunRow row(CellResult cell) {
        return RunRow.of(new CompletedRun("s", SCENARIO, cell, Progress.SILENT));
    }

    @Test
    void theMeanCellHasTheMeansOfItsRunsAndWarnsOfThoseThatFailed() {
        RowMeans means = new RowMeans();
        CellSums sums = new CellSums();
        for (CellResult cell : cells) {
            means.add(row(cell));
            sums.add(cell, SCENARIO.model().grid(), true);
        }
        means.add(RunRow.failed("oops"));
        CellResult mean = new MeanCell(SCENARIO.model(), 7, means, sums);

        assertMean(mean, CellResult::area);
        assertMean(mean, cell -> cell.measures().get("twice"));
        assertMean(mean, cell -> cell.traction().orElseThrow().total());
        assertEquals(
                mean.area().mean(),
                mean.contours().get(0).area(),
                0.05 * mean.area().mean());
        assertEquals(cells.get(0).series().rows(), mean.series().rows());
        assertEquals(Map.of("completed", 2, "failed", 1), means.statuses());
        assertTrue(mean.warnings().toString().contains("leave out 1 of 3 runs"));
    }

    /** The standard error of the mean of two values is half their difference. */
    private void assertMean(CellResult mean, Function<CellResult, Estimate> quantity) {
        double first = quantity.apply(cells.get(0)).mean();
        double second = quantity.apply(cells.get(1)).mean();
        assertEquals((first + second) / 2, quantity.apply(mean).mean(), 1e-9);
        assertEquals(Math.abs(first - second) / 2, quantity.apply(mean).error(), 1e-9);
    }

    @Test
    void aStoredRowKeepsEveryNumber() throws IOException {
        RunRow row = row(cells.get(0));
        RunRow restored = RunRow.restore(new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(row::save))));
        List<String> names = List.of("twice", "strain_energy_fJ");
        assertEquals(row.numbers(names), restored.numbers(names));
        assertEquals(cells.get(0).area().mean(), restored.numbers(names).get("area_um2"));
        assertTrue(restored.numbers(names).get("strain_energy_fJ") > 0);
    }

    @Test
    void theCauseOfAFailureIsOneShortLine() {
        assertEquals("first; second", RunRow.failed("first\r\nsecond").message());
        assertEquals(1003, RunRow.failed("x".repeat(5000)).message().length());
    }
}
