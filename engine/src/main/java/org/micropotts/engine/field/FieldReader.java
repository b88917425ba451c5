package org.micropotts.engine.field;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.geometry.VectorField;

/** Recognises a field's format by its content, and reads it. What a file leaves open is asked for, never guessed. */
public final class FieldReader {
    private FieldReader() {}

    /** Reads a displacement from one file, or from the matrices u and v in two. */
    public static MeasuredField displacement(InputFile file, @Nullable InputFile vFile, FieldOptions options) {
        Reading reading = new Reading(file.name(), options);
        byte[] bytes = file.bytes();
        boolean mat = MatFields.isMat(bytes);
        if (mat ? vFile != null : options.frame() != null && options.frame() != 0) {
            throw reading.fault(
                    mat
                            ? "a MAT file holds both components; give no second file"
                            : "only a MAT file holds several frames");
        }
        if (vFile == null && Matrices.isNumPy(bytes)) {
            throw reading.fault(
                    "a NumPy matrix holds one component; give the matrix of u, and that of v as a second file");
        }
        Vectors vectors = mat
                ? MatFields.read(bytes, reading)
                : vFile != null
                        ? Matrices.read(file, vFile, reading)
                        : new VectorTable(new TextTable(file), reading).displacement();
        orient(vectors, reading);
        return new Gridding(vectors, reading).filled(mat);
    }

    private static void orient(Vectors vectors, Reading reading) {
        Boolean given = reading.options.yUp();
        boolean up = given == null ? vectors.yUp : given;
        if (up) {
            vectors.mirror();
        }
        String direction =
                up ? "y points up, and was turned to point down as in images" : "y points down, as in images";
        reading.note(
                given != null
                        ? "As given, " + direction + "."
                        : (up ? "The rows descend, so " : "It is assumed that ") + direction + "; if not, give "
                                + reading.options.spelling().direction(!up) + ".");
    }

    /** Reads a traction in kPa from our CSV format, and passes on how it did. */
    public static VectorField traction(InputFile file, Consumer<String> notes) {
        Reading reading = new Reading(file.name(), FieldOptions.NONE);
        VectorField field = new Gridding(new VectorTable(new TextTable(file), reading).traction(), reading).exact();
        reading.notes().forEach(notes);
        return field;
    }
}
