package org.micropotts.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInput;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;

class SealedFileTest {
    private static final SealedFile FORMAT = new SealedFile("checkpoint", 1);

    private static String refusal(byte[] file, SealedFile.Decoder<?> content) {
        return assertThrows(InputException.class, () -> FORMAT.open(file, "x", "delete it", content))
                .getMessage();
    }

    @Test
    void everyFlippedBitAndEveryCutIsFound() throws IOException {
        byte[] file = FORMAT.seal(out -> out.writeUTF("a cell"));
        assertEquals("a cell", FORMAT.open(file, "x", "", DataInput::readUTF));
        for (int bit = 0; bit < 8 * file.length; bit++) {
            byte[] flipped = file.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertTrue(refusal(flipped, DataInput::readUTF).startsWith("x is damaged"));
            assertTrue(refusal(Arrays.copyOf(file, bit / 8), DataInput::readUTF).startsWith("x is damaged"));
        }
    }

    @Test
    void anotherFormatOrAnotherLengthIsNamed() throws IOException {
        assertTrue(refusal(new SealedFile("checkpoint", 2).seal(out -> {}), in -> "")
                .contains("of format 2"));
        byte[] file = FORMAT.seal(out -> out.writeInt(1));
        assertTrue(refusal(file, DataInput::readShort).contains("more than was expected"));
        assertTrue(refusal(file, DataInput::readLong).contains("ends too early"));
    }
}
