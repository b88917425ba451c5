package org.micropotts.api.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A folder of results. A file appears whole or not at all. */
@FunctionalInterface
public interface ResultFiles {
    /**
     * Writes a file.
     *
     * @param name a plain file name, without folders
     * @param content writes the bytes
     * @throws IOException if writing fails
     */
    void write(String name, Content content) throws IOException;

    /**
     * Writes a text file in UTF-8.
     *
     * @param name a plain file name, without folders
     * @param text the content
     * @throws IOException if writing fails
     */
    default void writeText(String name, String text) throws IOException {
        write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The bytes of a file. */
    @FunctionalInterface
    interface Content {
        /**
         * Writes the bytes.
         *
         * @param out a buffered stream, which the host closes
         * @throws IOException if writing fails
         */
        void writeTo(OutputStream out) throws IOException;
    }
}
