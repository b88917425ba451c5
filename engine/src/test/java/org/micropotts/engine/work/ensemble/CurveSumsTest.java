package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.recording.SeriesTable;
import org.micropotts.engine.store.SealedFile;

class CurveSumsTest {
    private static final List<String> COLUMNS = List.of("sweep", "time_s", "orientation_deg", "arc_radius_um");

    private final CurveSums sums = new CurveSums();

    private void add(List<String> columns, double[]... rows) {
        sums.add(new SeriesTable(columns, List.of(rows)), rows.length);
    }

    private double at(int row, String column) {
        Series means = sums.means();
        return means.value(row, means.columns().indexOf(column));
    }

    @Test
    void eachSweepHasTheMeansOfTheRunsThatReachedItEachInItsOwnWay() {
        add(COLUMNS, new double[] {10, 20, 75, 10}, new double[] {30, 60, 5, 8});
        add(COLUMNS, new double[] {10, 20, -85, 30});
        assertEquals(
                List.of(
                        "sweep",
                        "time_s",
                        "runs",
                        "orientation_deg",
                        "orientation_deg_se",
                        "arc_radius_um",
                        "arc_radius_um_se"),
                sums.means().columns());
        assertArrayEquals(
                new double[] {20, 2, 85, 15},
                new double[] {at(0, "time_s"), at(0, "runs"), at(0, "orientation_deg"), at(0, "arc_radius_um")},
                1e-6);
        assertArrayEquals(
                new double[] {30, 1, 8}, new double[] {at(1, "sweep"), at(1, "runs"), at(1, "arc_radius_um")}, 1e-6);
    }

    @Test
    void longerRowsAreAddedToTheSavedShortOnesOfAnEarlierRelease() throws IOException {
        CurveSums earlier = new CurveSums();
        earlier.add(new SeriesTable(List.of("sweep", "area_um2"), List.of(new double[] {0, 100})), 1);
        DataInputStream saved = new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(earlier::save)));
        sums.addSaved(saved.readInt(), saved);
        add(List.of("sweep", "area_um2", "aspect_ratio"), new double[] {0, 104, 1.5});
        assertArrayEquals(
                new double[] {2, 102, 2, 1.5},
                new double[] {at(0, "runs"), at(0, "area_um2"), at(0, "area_um2_se"), at(0, "aspect_ratio")},
                1e-6);
    }
}
