package org.micropotts.engine.model.pattern;

import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.model.TestModel;

class PlacedPatternTest {
    private static final Bounds BOX = new Bounds(-9, -9, 9, 9);

    private static void assertNotes(
            int count, double rotate, @Nullable Bounds box, BiPredicate<Double, Double> inside) {
        Notes notes = mock(Notes.class);
        new PlacedPattern(TestModel.pattern(box, inside), new Rotation(rotate), notes);
        verify(notes, times(count)).inform(contains("rotate has no effect"));
    }

    @Test
    void aRotationWithoutEffectIsReported() {
        assertNotes(1, 30, null, (x, y) -> true);
        assertNotes(1, 30, BOX, (x, y) -> Math.hypot(x, y) < 9);
        assertNotes(0, 0, null, (x, y) -> true);
        assertNotes(0, 30, null, (x, y) -> Math.abs(y) < 1);
        assertNotes(0, 0.5, BOX, (x, y) -> true);
    }
}
