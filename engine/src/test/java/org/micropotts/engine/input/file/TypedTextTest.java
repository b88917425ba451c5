package org.micropotts.engine.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.engine.input.InputFiles;

class TypedTextTest {
    private static final String CLEAN = "area: 5 µm²\nline: 10 nN\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void everyEncodingAndLineEndGivesTheCleanText(String charset, boolean mark) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String saved = (mark ? "\uFEFF" : "") + CLEAN.replace("\n", end);
            assertEquals(CLEAN, TypedText.decode(saved.getBytes(Charset.forName(charset))));
        }
    }

    @Test
    void aStrayWindowsByteSpoilsNoOtherLetter() {
        byte[] mixed = {(byte) 0xC2, (byte) 0xB5, 'm', (byte) 0xB2, ' ', (byte) 0xE9};
        assertEquals("µm² é", TypedText.decode(mixed));
    }

    @Test
    void binaryContentIsNoText() {
        InputFile file = InputFiles.of("book.xlsx", new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8});
        assertTrue(assertThrows(InputException.class, file::text)
                .getMessage()
                .startsWith("book.xlsx is a ZIP archive, not a text"));
    }
}
