package org.micropotts.engine.field;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** MAT files with {@code pos} and {@code vec} in pixels, at any depth, as u-inferforce and Easy-to-use TFM write them. */
final class MatFields {
    private static final int DEEPEST = 8;

    private final List<Found> found = new ArrayList<>();

    private record Found(String path, Matrix positions, Matrix vectors) {}

    private MatFields() {}

    static boolean isMat(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 128), StandardCharsets.ISO_8859_1);
        return start.startsWith("MATLAB") && (start.contains("MAT-file") || start.indexOf('\0') >= 0);
    }

    static Vectors read(byte[] bytes, Reading reading) {
        if (new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1).startsWith("MATLAB 7.3")) {
            throw reading.fault(
                    "MAT files of version 7.3 (HDF5) are not read; save it in MATLAB with save(name, '-v7')");
        }
        List<Found> fields = fieldsIn(bytes, reading);
        Integer frame = reading.options.frame();
        if (fields.isEmpty()) {
            throw reading.fault("the MAT file holds no pair of arrays named pos and vec");
        }
        if (frame == null ? fields.size() > 1 : frame < 0 || frame >= fields.size()) {
            throw reading.fault("the MAT file holds " + fields.size() + " fields; choose one from 0 to "
                    + (fields.size() - 1) + ", as in " + reading.option("frame", "0"));
        }
        Found field = fields.get(frame == null ? 0 : frame);
        double[][] positions = pair(field.positions, reading);
        double[][] vectors = pair(field.vectors, reading);
        if (positions[0].length != vectors[0].length) {
            throw reading.fault("pos has " + positions[0].length + " points, but vec has " + vectors[0].length);
        }
        reading.note("Read as a MAT file: " + field.path + "pos and " + field.path + "vec.");
        double pixel = reading.length("");
        int[] placed = IntStream.range(0, positions[0].length)
                .filter(i -> Double.isFinite(positions[0][i] + positions[1][i]))
                .toArray();
        UnaryOperator<double[]> kept = values ->
                Arrays.stream(placed).mapToDouble(i -> values[i] * pixel).toArray();
        return new Vectors(
                kept.apply(positions[0]), kept.apply(positions[1]), kept.apply(vectors[0]), kept.apply(vectors[1]));
    }

    private static List<Found> fieldsIn(byte[] bytes, Reading reading) {
        MatFields search = new MatFields();
        try {
            MatFile file = Mat5.newReader(Sources.wrap(bytes)).readMat();
            Map<String, Array> variables = new LinkedHashMap<>();
            file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
            search.visit("", variables, 0);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library allocates and nests as the file tells it to.
            throw new InputException(reading.name + ": the MAT file is damaged, cut off or too large", e);
        }
        return search.found;
    }

    private void visit(String path, Map<String, Array> members, int depth) {
        if (members.get("pos") instanceof Matrix positions && members.get("vec") instanceof Matrix vectors) {
            found.add(new Found(path, positions, vectors));
        }
        // Easy-to-use TFM keeps a sample of noise beside the displacement, and u-inferforce its forces in the same
        // form.
        members.forEach((name, member) -> {
            if (!name.equals("noise") && !name.startsWith("forceField")) {
                descend(path + name, member, depth + 1);
            }
        });
    }

    private void descend(String path, Array array, int depth) {
        if (depth > DEEPEST || !(array instanceof Struct || array instanceof Cell)) {
            return;
        }
        for (int i = 0; i < array.getNumElements(); i++) {
            String element = array.getNumElements() == 1 ? path : path + "(" + (i + 1) + ")";
            if (array instanceof Struct struct) {
                Map<String, Array> members = new LinkedHashMap<>();
                for (String name : struct.getFieldNames()) {
                    members.put(name, struct.get(name, i));
                }
                visit(element + ".", members, depth);
            } else if (array instanceof Cell cell) {
                descend(element, cell.get(i), depth + 1);
            }
        }
    }

    private static double[][] pair(Matrix matrix, Reading reading) {
        boolean inColumns = matrix.getNumCols() == 2;
        if (matrix.getNumDimensions() != 2 || (!inColumns && matrix.getNumRows() != 2)) {
            throw reading.fault("pos and vec need two columns, x and y, but one is of size "
                    + Arrays.toString(matrix.getDimensions()));
        }
        double[][] pair = new double[2][matrix.getNumElements() / 2];
        for (int i = 0; i < pair[0].length; i++) {
            for (int axis = 0; axis < 2; axis++) {
                pair[axis][i] = inColumns ? matrix.getDouble(i, axis) : matrix.getDouble(axis, i);
            }
        }
        return pair;
    }
}
