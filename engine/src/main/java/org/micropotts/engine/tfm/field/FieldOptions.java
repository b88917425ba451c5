package org.micropotts.engine.tfm.field;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file does not say about its field. A null leaves the matter to the file.
 *
 * @param pixelSize in µm
 * @param gridSpacing in µm: of matrices, or of the grid that scattered points are put on
 * @param frameInterval the time in s that turns a velocity into a displacement
 * @param frame which field of a stack, counted from 0
 * @param flipV whether v points against y in the file
 * @param columns the labels of a table's columns, in place of its header
 * @param spelling turns an option's name, such as {@code pixel-size}, into what the user would write
 */
public record FieldOptions(
        @Nullable Double pixelSize,
        @Nullable Double gridSpacing,
        @Nullable Boolean yUp,
        @Nullable Double frameInterval,
        @Nullable Integer frame,
        boolean flipV,
        @Nullable List<String> columns,
        Spelling spelling) {
    /** Leaves everything to the file. */
    static final FieldOptions NONE = new FieldOptions(null, null, null, null, null, false, null, Spelling.FLAG);

    /** How messages name an option. */
    public enum Spelling {
        FLAG,
        KEY;

        String of(String option, String example) {
            return this == FLAG ? "--" + option + " " + example.replace(" ", "") : "'" + option + ": " + example + "'";
        }

        String flipV() {
            return this == KEY ? "'flip-v: true'" : "--flip-v";
        }

        String columns() {
            return this == KEY ? "'columns: [x, y, z, u, v]'" : "--columns x,y,z,u,v";
        }

        String direction(boolean up) {
            return this == KEY ? "'y-up: " + up + "'" : up ? "--y-up" : "--y-down";
        }
    }
}
