package org.micropotts.engine.work.fit.observation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.store.SealedFile;

class ObservationTest {
    private static final Contour TRIANGLE = new Contour(List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1.5)));

    private static Observation of(double value, boolean settled) {
        return new Observation(
                new Prediction(List.of(new double[] {value, 2})),
                List.of(new Prediction(List.of(new double[] {-value}))),
                List.of(new Observation.Shape(List.of(TRIANGLE), List.of())),
                settled);
    }

    @Test
    void survivesACheckpoint() throws IOException {
        Observation read = Observation.restore(
                new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(of(0.1, false)::save))));

        assertArrayEquals(new double[] {0.1, 2}, read.prediction().of(0));
        assertArrayEquals(new double[] {-0.1}, read.slopes().get(0).of(0));
        assertEquals(of(0.1, false).shapes(), read.shapes());
        assertFalse(read.settled());
    }

    @Test
    void patternsAreJoinedTargetByTarget() {
        Observation both = Observation.joined(List.of(of(1, true), of(5, false)));

        assertArrayEquals(new double[] {5, 2}, both.prediction().of(1));
        assertArrayEquals(new double[] {-5}, both.slopes().get(0).of(1));
        assertEquals(2, both.shapes().size());
        assertFalse(both.settled());
    }

    @Test
    void detailThatASlopeLacksCountsAsZero() {
        Observation detailed = of(1, true);

        assertArrayEquals(
                new double[] {-2, 2},
                detailed.prediction().plus(3, detailed.slopes().get(0)).of(0));
    }
}
