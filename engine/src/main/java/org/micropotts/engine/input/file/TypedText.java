package org.micropotts.engine.input.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.micropotts.api.InputException;

/** Text as editors and spreadsheets save it. */
public final class TypedText {
    private static final int SAMPLE = 4096;

    private TypedText() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and what is none of these as Windows-1252. The result has no
     * byte-order mark, and {@code \n} ends its lines. Binary content is not refused: it keeps its NUL characters.
     */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // DOS programs end a file with Ctrl-Z.
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u0085', '\n')
                .replace('\u2028', '\n');
    }

    /**
     * Decodes a file that must be text.
     *
     * @throws InputException if it is binary, saying what it is
     */
    public static String read(String name, byte[] bytes) {
        String text = decode(bytes);
        boolean binary = text.indexOf('\0') >= 0;
        // PDF, PostScript, RTF and small compressed files may hold no NUL. Ordinary text is spared the search.
        if (binary
                || text.startsWith("%")
                || text.startsWith("{\\")
                || text.chars().limit(SAMPLE).anyMatch(c -> c < '\t')) {
            BinaryFormat.refuse(name, bytes, "a text file");
        }
        if (binary) {
            throw new InputException(name + " is not a text file; save it as plain text or CSV");
        }
        return text;
    }

    private static String characters(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        return utf8OrWindows(bytes);
    }

    /** Falls back to Windows-1252 for each byte that is not valid UTF-8, since a file may mix the two. */
    private static String utf8OrWindows(byte[] bytes) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return out.flip().toString();
    }

    /** In UTF-16, most characters of a table or scenario have a zero byte on the same side. */
    private static boolean mostlyZero(byte[] bytes, int side) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int matches = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes[2 * i + side] == 0 && bytes[2 * i + 1 - side] != 0) {
                matches++;
            }
        }
        return bytes.length % 2 == 0 && 2 * matches > pairs;
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
