package org.micropotts.engine.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {
    @Test
    void aListIsItsLengthAndThenItsItems() throws IOException {
        byte[] bytes = SealedFile.bytes(out -> Lists.write(out, List.of(7, 9), (item, to) -> to.writeByte(item)));

        assertArrayEquals(new byte[] {0, 0, 0, 2, 7, 9}, bytes);
        assertEquals(
                List.of(7, 9),
                Lists.read(new DataInputStream(new ByteArrayInputStream(bytes)), DataInput::readUnsignedByte));
    }
}
