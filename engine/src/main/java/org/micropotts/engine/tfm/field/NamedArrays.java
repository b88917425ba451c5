package org.micropotts.engine.tfm.field;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.engine.input.array.Plane;
import org.micropotts.engine.input.array.Variables;
import org.micropotts.engine.input.table.TextTable;

/** Finds the displacements among the variables of a MAT or {@code .npz} file. */
final class NamedArrays {
    /** The names of u and v, by preference. PIVlab leaves the filtered ones empty until the vectors are validated. */
    private static final List<List<String>> COMPONENTS = List.of(
            List.of("u_filtered", "v_filtered", "typevector_filtered"),
            List.of("u_original", "v_original", "typevector_original"),
            List.of("ux", "uy", "typevector"),
            List.of("u", "v", "typevector"),
            List.of("dx", "dy", "typevector"),
            List.of("vx", "vy", "typevector"));

    private static final Set<String> OTHERS =
            Set.of("pos", "vec", "x", "y", "flags", "mask", "calxy", "calu", "caluv", "units");

    private NamedArrays() {}

    static boolean isWanted(String name) {
        return OTHERS.contains(name) || COMPONENTS.stream().anyMatch(names -> names.contains(name));
    }

    static List<StoredField> fields(List<Variables> scopes, FieldSource source) {
        List<StoredField> fields = new ArrayList<>();
        Set<String> series = new LinkedHashSet<>();
        Set<String> paths = scopes.stream().map(Variables::path).collect(Collectors.toSet());
        for (Variables scope : scopes) {
            // Easy-to-use TFM keeps a sample of noise in the same form, and u-inferforce its forces and a shifted copy.
            String path = scope.path();
            boolean other = path.matches("(?s)(.*\\.)?(noise[.(]|forceField).*")
                    || (path.contains("Shifted") && paths.contains(path.replace("Shifted", "")));
            if (!other && fields.addAll(fieldsOf(scope))) {
                series.add(path.replaceAll("\\(\\d+\\)", ""));
            }
        }
        if (fields.isEmpty()) {
            Set<String> names = scopes.get(0).arrays().keySet();
            throw source.fault(
                    names.contains("resultslist")
                            ? "this is a session of PIVlab; export its results as a MAT or text file"
                            : "it holds no arrays named u and v, or pos and vec, but "
                                    + TextTable.quote(String.join(", ", names)));
        }
        if (series.size() > 1 && source.options.frame() == null) {
            throw source.fault("it holds " + fields.size() + " fields, in "
                    + TextTable.quote(String.join(" and ", series)) + "; choose one from 0 to " + (fields.size() - 1)
                    + ", as in " + source.option("frame", "0"));
        }
        return fields;
    }

    private static List<StoredField> fieldsOf(Variables scope) {
        List<Plane> vec = scope.frames("vec");
        if (!vec.isEmpty() && !scope.frames("pos").isEmpty()) {
            return IntStream.range(0, vec.size())
                    .<StoredField>mapToObj(frame -> source -> points(scope, frame, source))
                    .toList();
        }
        List<List<String>> present = COMPONENTS.stream()
                .filter(names -> !scope.frames(names.get(0)).isEmpty()
                        && !scope.frames(names.get(1)).isEmpty())
                .toList();
        int frames = present.stream()
                .mapToInt(names -> scope.frames(names.get(0)).size())
                .max()
                .orElse(0);
        return IntStream.range(0, frames)
                .<StoredField>mapToObj(frame -> source -> matrices(scope, present, frame, source))
                .toList();
    }

    /** An array of one frame serves all frames, as coordinates often do. */
    private static Optional<Plane> frameOf(Variables scope, String name, int frame) {
        List<Plane> frames = scope.frames(name);
        return frames.stream().skip(frames.size() == 1 ? 0 : frame).findFirst().filter(plane -> plane.size() > 0);
    }

    private static Vectors points(Variables scope, int frame, FieldSource source) {
        double[][] positions = pair(frameOf(scope, "pos", frame), source);
        double[][] vectors = pair(frameOf(scope, "vec", frame), source);
        if (positions[0].length != vectors[0].length) {
            throw source.fault("pos has " + positions[0].length + " points, but vec has " + vectors[0].length);
        }
        source.note("Read from " + scope.path() + "pos and " + scope.path() + "vec.");
        double pixel = source.length("");
        Vectors points = new Vectors(
                        Vectors.scaled(positions[0], pixel),
                        Vectors.scaled(positions[1], pixel),
                        Vectors.scaled(vectors[0], pixel),
                        Vectors.scaled(vectors[1], pixel))
                .placed();
        points.scattered = true;
        return points;
    }

    private static double[][] pair(Optional<Plane> found, FieldSource source) {
        Plane plane = found.orElseThrow(() -> source.fault("pos or vec is empty"));
        boolean inColumns = plane.columns() == 2;
        if (!inColumns && plane.rows() != 2) {
            throw source.fault("pos and vec need two columns, x and y, but one is of size " + plane.shape());
        }
        double[] values = Matrices.values(plane, source);
        double[][] pair = new double[2][values.length / 2];
        for (int axis = 0; axis < 2; axis++) {
            for (int i = 0; i < values.length / 2; i++) {
                pair[axis][i] = values[inColumns ? 2 * i + axis : axis * values.length / 2 + i];
            }
        }
        return pair;
    }

    private static Vectors matrices(Variables scope, List<List<String>> present, int frame, FieldSource source) {
        List<String> names = present.stream()
                .filter(pair -> frameOf(scope, pair.get(0), frame).isPresent())
                .findFirst()
                .orElseThrow(() -> source.fault("its arrays of u and v are empty"));
        if (scope.frames(names.get(0)).size() != scope.frames(names.get(1)).size()) {
            throw source.fault(names.get(0) + " and " + names.get(1) + " differ in their number of frames");
        }
        source.note("Read from " + scope.path() + names.get(0) + " and " + scope.path() + names.get(1) + ".");
        Plane u = frameOf(scope, names.get(0), frame).orElseThrow();
        Plane v = frameOf(scope, names.get(1), frame).orElseThrow(() -> source.fault(names.get(1) + " is empty"));
        Optional<Plane> x = frameOf(scope, "x", frame);
        Optional<Plane> y = frameOf(scope, "y", frame);
        StatedScale scale = StatedScale.of(scope);
        Vectors vectors = x.isPresent() && y.isPresent()
                ? Matrices.at(x.get(), y.get(), u, v, scale, source)
                : Matrices.spaced(u, v, scale, source);
        Function<String, Optional<double[]>> codes = name -> frameOf(scope, name, frame)
                .filter(plane -> plane.size() == u.size())
                .map(plane -> Matrices.values(plane, source));
        codes.apply(names.get(2)).ifPresent(vectors::applyPivLabTypes);
        if (codes.apply("flags").isPresent()) {
            // As OpenPIV names them. Alone, a mask may as well be the cell.
            Stream.of("flags", "mask")
                    .map(codes)
                    .flatMap(Optional::stream)
                    .forEach(marks -> vectors.drop(i -> marks[i] > 0));
        } else if (!scope.frames("mask").isEmpty()) {
            source.note("The array named mask was not used; write NaN for a gap.");
        }
        return vectors.placed();
    }
}
