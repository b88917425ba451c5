package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.geometry.Contours;
import org.micropotts.engine.store.SealedFile;

class JunctionCountsTest {
    private static final Grid LATTICE = new Grid(0.25, 0.25, 0.5, 40, 20);

    /** Two rectangles that meet at x. */
    private static List<List<Contour>> doublet(double x) {
        return List.of(rectangle(1, x), rectangle(x, 19));
    }

    private static List<Contour> rectangle(double left, double right) {
        return List.of(Contours.subdivided(
                new Contour(List.of(new Point(left, 1), new Point(right, 1), new Point(right, 9), new Point(left, 9))),
                0.5));
    }

    @Test
    void junctionsAreCountedWhereTheyLieInAnyOrderAndGrouping() throws IOException {
        JunctionCounts together = new JunctionCounts();
        JunctionCounts merged = new JunctionCounts();
        double[] places = {10, 15, 10};
        for (int i = 0; i < places.length; i++) {
            together.add(LATTICE, doublet(places[i]));
            JunctionCounts one = new JunctionCounts();
            one.add(LATTICE, doublet(places[(i + 1) % places.length]));
            merged.addSaved(new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(one::save))));
        }
        assertArrayEquals(SealedFile.bytes(together::save), SealedFile.bytes(merged::save));

        Shading frequency = together.frequency(LATTICE, LATTICE).orElseThrow();
        assertEquals(1, frequency.at(20, 10));
        assertEquals(0.5, frequency.at(30, 10), 0.01);
        assertEquals(0, frequency.at(25, 10), "within a cell");
        assertEquals(0, frequency.at(5, 2), "on a free edge");
    }

    @Test
    void oneCellHasNone() {
        JunctionCounts counts = new JunctionCounts();
        counts.add(LATTICE, List.of(rectangle(1, 9)));
        assertEquals(Optional.empty(), counts.frequency(LATTICE, LATTICE));
    }
}
