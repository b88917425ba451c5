package org.micropotts.engine.tfm.field;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.input.array.MatVariables;
import org.micropotts.engine.input.array.NumPyArray;
import org.micropotts.engine.input.table.TextTable;

/** Recognises a field's format by its content, and reads it. What a file leaves open is asked for, never guessed. */
public final class FieldReader {
    private final FieldSource source;
    private final List<StoredField> fields;

    /** Opens the displacements of one file, or of the matrices u and v in two. */
    public FieldReader(InputFile file, @Nullable InputFile vFile, FieldOptions options) {
        source = new FieldSource(file.name(), options);
        byte[] bytes = file.bytes();
        boolean mat = MatVariables.isMat(bytes);
        if (mat || NumPyArray.isNpz(bytes)) {
            if (vFile != null) {
                throw source.fault("a MAT or .npz file holds both components; give no second file");
            }
            source.note(mat ? "Read as a MAT file." : "Read as a NumPy archive.");
            fields = NamedArrays.fields(
                    mat
                            ? MatVariables.read(file.name(), bytes, NamedArrays::isWanted)
                            : List.of(NumPyArray.archive(file.name(), bytes, NamedArrays::isWanted)),
                    source);
        } else if (file.name().matches("(?is).*\\.(vc7|im7|imx|ims)")) {
            throw source.fault("this is a binary file of LaVision's DaVis; export the vectors as text or CSV");
        } else if (vFile != null) {
            fields = Matrices.fields(file, vFile, source);
        } else if (NumPyArray.isNpy(bytes)) {
            fields = Matrices.fields(new NumPyArray(file.name(), bytes), source);
        } else {
            fields = VectorTable.fields(new TextTable(file), source);
        }
    }

    /** The number of fields in the file. */
    public int frames() {
        return fields.size();
    }

    /** Reads a field, counted from 0. */
    public MeasuredField read(int frame) {
        if (frame < 0 || frame >= frames()) {
            throw source.fault(
                    frames() == 1
                            ? "it holds only one field, which is frame 0"
                            : "it holds " + frames() + " fields; choose one from 0 to " + (frames() - 1) + ", as in "
                                    + source.option("frame", "0"));
        }
        FieldSource own = source.copy();
        Vectors vectors = fields.get(frame).read(own);
        vectors.axes.orient(vectors, own);
        return new Gridding(vectors, own).filled();
    }

    /** Reads the only displacement, or the one that the options choose. */
    public static MeasuredField displacement(InputFile file, @Nullable InputFile vFile, FieldOptions options) {
        FieldReader reader = new FieldReader(file, vFile, options);
        return reader.read(Objects.requireNonNullElse(options.frame(), reader.frames() == 1 ? 0 : -1));
    }

    /** Reads a traction in kPa from our CSV format, and passes on how it did. */
    public static VectorField traction(InputFile file, Consumer<String> notes) {
        FieldSource source = new FieldSource(file.name(), FieldOptions.NONE);
        VectorField field = new Gridding(new VectorTable(new TextTable(file), source).traction(), source).exact();
        source.notes().forEach(notes);
        return field;
    }
}
