package org.micropotts.engine.input.array;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Lists the variables of a MAT file, and the members of the structures in it at any depth. */
public final class MatVariables {
    static final int DEEPEST = 8;
    static final int MOST_ELEMENTS = 1_000_000;

    private final List<Variables> found = new ArrayList<>();
    private int elements;

    private MatVariables() {}

    public static boolean isMat(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 128), StandardCharsets.ISO_8859_1);
        return start.startsWith("MATLAB") && (start.contains("MAT-file") || start.indexOf('\0') >= 0);
    }

    /** The file's own variables come first. An array whose name is not wanted may be listed without frames. */
    public static List<Variables> read(String name, byte[] bytes, Predicate<String> wanted) {
        MatVariables search = new MatVariables();
        try {
            Map<String, Array> variables = new LinkedHashMap<>();
            if (new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1)
                    .startsWith("MATLAB 7.3")) {
                variables.putAll(Hdf5Variables.read(bytes, wanted));
            } else {
                Mat5.newReader(Sources.wrap(bytes))
                        .readMat()
                        .getEntries()
                        .forEach(entry -> variables.put(entry.getName(), entry.getValue()));
            }
            search.visit("", variables, 0);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The libraries allocate and nest as the file tells them to.
            throw new InputException(name + ": the MAT file is damaged, cut off or too large", e);
        }
        return search.found;
    }

    private void visit(String path, Map<String, Array> members, int depth) {
        Variables here = new Variables(path, new LinkedHashMap<>(), new HashMap<>());
        found.add(here);
        members.forEach((name, member) -> {
            if (member instanceof Char text) {
                here.texts()
                        .put(
                                name.toLowerCase(Locale.ROOT),
                                text.asCharSequence().toString());
            } else {
                here.arrays().put(name.toLowerCase(Locale.ROOT), frames(path + name, member, depth + 1));
            }
        });
    }

    /** The matrices of an array. Its structures are visited on the way. */
    private List<Plane> frames(String path, Array array, int depth) {
        if (array instanceof Matrix matrix) {
            return planes(matrix);
        }
        List<Plane> frames = new ArrayList<>();
        for (int i = 0;
                depth <= DEEPEST && (array instanceof Struct || array instanceof Cell) && i < array.getNumElements();
                i++) {
            count(1);
            String element = array.getNumElements() == 1 ? path : path + "(" + (i + 1) + ")";
            if (array instanceof Struct struct) {
                Map<String, Array> members = new LinkedHashMap<>();
                for (String name : struct.getFieldNames()) {
                    members.put(name, struct.get(name, i));
                }
                visit(element + ".", members, depth);
            } else if (array instanceof Cell cell) {
                frames.addAll(frames(element, cell.get(i), depth + 1));
            }
        }
        return frames;
    }

    /** MATLAB stores column by column, and counts frames along the last axis. An empty matrix keeps its place as a frame. */
    private List<Plane> planes(Matrix matrix) {
        int rows = matrix.getNumRows();
        int columns = matrix.getNumCols();
        int frames = matrix.getNumElements() == 0 ? 1 : matrix.getNumElements() / rows / columns;
        count(frames);
        return IntStream.range(0, frames)
                .mapToObj(frame -> new Plane(
                        rows, columns, i -> matrix.getDouble((frame * columns + i % columns) * rows + i / columns)))
                .toList();
    }

    private void count(int more) {
        if (more > MOST_ELEMENTS - elements) {
            throw new IllegalStateException("too many elements");
        }
        elements += more;
    }
}
