package org.micropotts.api;

/**
 * A file that a scenario names. The host finds it, limits its size and records its hash. It may be an upload, so it has
 * no path. Each method throws an {@link InputException} that names the file if the content does not suit.
 */
public interface InputFile {
    /** {@return the name as the user wrote it} */
    String name();

    /** {@return a copy of the content} */
    byte[] bytes();

    /** {@return the content as text, decoded from UTF-8, UTF-16 or Windows-1252, with {@code \n} as line end} */
    String text();

    /**
     * Decodes the content as a PNG, TIFF, JPEG or BMP image.
     *
     * @param frame the frame of a stack, counted from 0
     * @return the frame's brightness
     */
    GreyImage image(int frame);

    /**
     * {@return the content as a table of numbers, whatever its delimiter and decimal mark}
     *
     * @since 1.1
     */
    default Table table() {
        throw new UnsupportedOperationException("only the host's files are read as tables");
    }

    /**
     * {@return where to report long work on this file, such as a pass over a huge image}
     *
     * @since 1.1
     */
    default Progress progress() {
        return Progress.SILENT;
    }
}
