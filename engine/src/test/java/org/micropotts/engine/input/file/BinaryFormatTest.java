package org.micropotts.engine.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.engine.input.InputFiles;

class BinaryFormatTest {
    private static void assertNamed(byte[] bytes, String what) {
        InputFile file = InputFiles.of("data", bytes);
        assertTrue(assertThrows(InputException.class, file::table).getMessage().contains(what), what);
        assertTrue(
                assertThrows(InputException.class, () -> file.image(0))
                        .getMessage()
                        .contains(what),
                what);
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.xml, Excel",
        "word/document.xml, word processor",
        "u.npy, NumPy",
        "0001.roi, ImageJ",
        "a.txt, ZIP"
    })
    void anArchiveIsNamedByWhatItHolds(String entry, String what) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
        }
        assertNamed(bytes.toByteArray(), what);
    }

    @Test
    void otherFilesAreNamedByTheirSignature() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new GZIPOutputStream(bytes).close();
        assertNamed(bytes.toByteArray(), "gzip");
        assertNamed("%PDF-1.4\n1 0 obj".getBytes(StandardCharsets.ISO_8859_1), "PDF");
        assertNamed("AC1027\0\0".getBytes(StandardCharsets.ISO_8859_1), "DWG");
        assertNamed("ZISRAWFILE\0\0".getBytes(StandardCharsets.ISO_8859_1), "CZI");
        assertNamed("\u0093NUMPY\1\0v\0{'descr': '|O', ".getBytes(StandardCharsets.ISO_8859_1), "Cellpose");
    }

    @ParameterizedTest
    @ValueSource(strings = {"% x y\n1 2", "BM cells\n1 2", "%YAML 1.2\n---", "PK values"})
    void textThatStartsAlikeIsStillText(String text) {
        assertEquals(
                text,
                InputFiles.of("data", text.getBytes(StandardCharsets.UTF_16)).text());
        assertEquals(
                text,
                InputFiles.of("data", text.getBytes(StandardCharsets.UTF_8)).text());
    }
}
