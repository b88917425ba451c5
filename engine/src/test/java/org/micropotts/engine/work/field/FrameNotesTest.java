package org.micropotts.engine.work.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.FieldResult;

class FrameNotesTest {
    private static final String CAUTION = FieldResult.CAUTION;

    private final FrameNotes notes = new FrameNotes();

    @Test
    void aSingleFrameKeepsItsWordsWithTheWarningsLast() {
        notes.add(4, List.of(CAUTION + "3 gaps.", "Read as a table."));
        assertEquals(List.of("Read as a table.", CAUTION + "3 gaps."), notes.all());
    }

    @Test
    void aStackHasTheNotesOfItsFirstFrameAndEachKindOfWarningOnce() {
        notes.add(0, List.of("A drift of 1 µm."));
        notes.add(1, List.of("A drift of 2 µm.", CAUTION + "3 gaps."));
        notes.add(2, List.of(CAUTION + "17 gaps.", CAUTION + "It is noisy."));
        assertEquals(
                List.of(
                        "A drift of 1 µm.",
                        CAUTION + "3 gaps. (Frames 1, 2; the numbers are of the first.)",
                        CAUTION + "It is noisy. (Frame 2.)"),
                notes.all());
    }

    @Test
    void aLongListIsCutShort() {
        assertTrue(
                FrameNotes.listed(IntStream.rangeClosed(1, 15).boxed().toList()).endsWith("11, 12 and 3 more"));
    }
}
