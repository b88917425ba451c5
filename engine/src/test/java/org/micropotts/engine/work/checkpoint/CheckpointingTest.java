package org.micropotts.engine.work.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Progress;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;
import org.mockito.Mockito;

class CheckpointingTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final List<Run> saved = new ArrayList<>();
    private final Run run = Mockito.mock(Run.class);

    @BeforeEach
    void advanceThreeTimes() {
        Mockito.when(run.advance()).thenReturn(true, true, true, false);
        Mockito.when(run.status()).thenReturn(Status.SPREADING);
    }

    @Test
    void aShortRunIsNeverSaved() throws IOException {
        assertTrue(new Checkpointing(LONG, () -> false).drive(run, LONG, saved::add, Progress.SILENT));
        assertEquals(0, saved.size());
    }

    @Test
    void theIntervalAlsoBoundsTheTimeToTheFirstCheckpoint() throws IOException {
        assertTrue(new Checkpointing(Duration.ZERO, () -> false).drive(run, LONG, saved::add, Progress.SILENT));
        assertEquals(3, saved.size());
    }

    @Test
    void aStoppedRunIsSavedAndGoesNoFurther() throws IOException {
        assertFalse(new Checkpointing(LONG, () -> true).drive(run, LONG, saved::add, Progress.SILENT));
        assertEquals(1, saved.size());
        Mockito.verify(run).advance();
    }
}
