package org.micropotts.engine.work.fit.alignment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

class AlignedMeasurementTest {
    @Test
    void freeChangesLeaveNoResidualEvenIfTheyRepeatEachOther() {
        List<double[]> free = List.of(new double[] {1, 1, 1}, new double[] {2, 2, 2}, new double[] {0, 1, 2});
        AlignedMeasurement measurement =
                new AlignedMeasurement(new double[] {5, 7, 9}, double[]::clone, free, new int[3]);

        assertArrayEquals(new double[3], measurement.residual(new double[3]), 1e-12);
        assertArrayEquals(new double[] {1, -2, 1}, measurement.response(new double[] {4, 1, 4}), 1e-12);
    }

    @Test
    void tilesHoldEqualNumbersOfPointsWithAllTheirEntries() {
        Grid grid = new Grid(0, 0, 1, 12, 18);
        int[] tiles = AlignedMeasurement.tilesOf(
                IntStream.range(0, grid.size())
                        .mapToObj(i -> Arithmetic.position(grid, i))
                        .toList(),
                2);

        for (int tile = 0; tile < 36; tile++) {
            assertEquals(
                    2 * 2 * 3,
                    Collections.frequency(Arrays.stream(tiles).boxed().toList(), tile));
        }
        assertArrayEquals(new int[] {0, 0, 0, 0, 1, 1}, Arrays.copyOf(tiles, 6));
    }
}
