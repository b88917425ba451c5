package org.micropotts.engine.field;

import org.jspecify.annotations.Nullable;

/**
 * What a file does not say about its field. A null leaves the matter to the file.
 *
 * @param pixelSize in µm
 * @param gridSpacing in µm: of matrices, or of the grid that scattered points are put on
 * @param frameInterval the time in s that turns a velocity into a displacement
 * @param frame which field of a MAT file, counted from 0
 * @param spelling turns an option's name, such as {@code pixel-size}, into what the user would write
 */
public record FieldOptions(
        @Nullable Double pixelSize,
        @Nullable Double gridSpacing,
        @Nullable Boolean yUp,
        @Nullable Double frameInterval,
        @Nullable Integer frame,
        Spelling spelling) {
    /** Leaves everything to the file. */
    static final FieldOptions NONE = new FieldOptions(null, null, null, null, null, Spelling.FLAG);

    /** How messages name an option. */
    public enum Spelling {
        FLAG,
        KEY;

        String of(String option, String example) {
            return this == FLAG ? "--" + option + " " + example.replace(" ", "") : "'" + option + ": " + example + "'";
        }

        String direction(boolean up) {
            return this == KEY ? "'y-up: " + up + "'" : up ? "--y-up" : "--y-down";
        }
    }
}
