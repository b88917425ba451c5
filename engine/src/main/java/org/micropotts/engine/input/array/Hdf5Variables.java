package org.micropotts.engine.input.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Reads a MAT file of version 7.3, which is an HDF5 file, into the arrays of the older versions. A structure is a group.
 * A cell array, and each member of an array of structures, is a list of references into the group {@code #refs#}.
 * Links are not followed, so no other file is opened.
 */
final class Hdf5Variables {
    private final Predicate<String> wanted;
    private final Map<Long, Node> referenced = new HashMap<>();
    private long room = Plane.MOST_BYTES / Double.BYTES;
    private int nodes;

    private Hdf5Variables(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    static Map<String, Array> read(byte[] bytes, Predicate<String> wanted) {
        Hdf5Variables reader = new Hdf5Variables(wanted);
        try (HdfFile file = HdfFile.fromBytes(bytes)) {
            Map<String, Node> children = childrenOf(file);
            if (children.get("#refs#") instanceof Group group) {
                childrenOf(group).values().forEach(node -> reader.referenced.put(node.getAddress(), node));
            }
            Map<String, Array> variables = new TreeMap<>();
            children.forEach((name, node) -> {
                if (!name.startsWith("#")) {
                    variables.put(name, reader.array(name, node, 0));
                }
            });
            return variables;
        }
    }

    private static Map<String, Node> childrenOf(Group group) {
        Map<String, Node> children = new TreeMap<>(group.getChildren());
        children.values().removeIf(Node::isLink);
        return children;
    }

    private Array array(String name, @Nullable Node node, int depth) {
        if (++nodes > MatVariables.MOST_ELEMENTS) {
            throw new IllegalStateException("too many nodes");
        }
        if (node == null || depth > MatVariables.DEEPEST || node.getAttribute("MATLAB_empty") != null) {
            return Mat5.EMPTY_MATRIX;
        }
        if (node instanceof Group group) {
            return structures(group, depth);
        }
        Dataset data = (Dataset) node;
        if (data.getDataType() instanceof Reference) {
            List<Array> elements = elements(name, data, depth);
            Cell cell = Mat5.newCell(elements.size(), 1);
            IntStream.range(0, elements.size()).forEach(i -> cell.set(i, elements.get(i)));
            return cell;
        }
        return wanted.test(name.toLowerCase(Locale.ROOT)) && data.getJavaType().isPrimitive()
                ? values(data)
                : Mat5.EMPTY_MATRIX;
    }

    private Struct structures(Group group, int depth) {
        Map<String, List<Array>> members = new LinkedHashMap<>();
        childrenOf(group)
                .forEach((name, node) -> members.put(
                        name,
                        node instanceof Dataset data
                                        && data.getDataType() instanceof Reference
                                        && classOf(data).isEmpty()
                                ? elements(name, data, depth)
                                : List.of(array(name, node, depth + 1))));
        Struct struct = Mat5.newStruct(
                1, members.values().stream().mapToInt(List::size).max().orElse(1));
        members.forEach((name, elements) ->
                IntStream.range(0, elements.size()).forEach(i -> struct.set(name, i, elements.get(i))));
        return struct;
    }

    private List<Array> elements(String name, Dataset references, int depth) {
        return Arrays.stream((long[]) content(references))
                .mapToObj(address -> array(name, referenced.get(address), depth + 1))
                .toList();
    }

    /** HDF5 lists the axes in reverse, so the numbers come in MATLAB's order. */
    private Array values(Dataset data) {
        Object content = content(data);
        int[] axes = data.getDimensions();
        Matrix matrix = Mat5.newMatrix(IntStream.range(0, Math.max(2, axes.length))
                .map(i -> i < axes.length ? axes[axes.length - 1 - i] : 1)
                .toArray());
        for (int i = 0; i < matrix.getNumElements(); i++) {
            matrix.setDouble(i, java.lang.reflect.Array.getDouble(content, i));
        }
        return classOf(data).equals("char")
                ? Mat5.newString(IntStream.range(0, matrix.getNumElements())
                        .mapToObj(i -> String.valueOf((char) matrix.getInt(i)))
                        .collect(Collectors.joining()))
                : matrix;
    }

    private Object content(Dataset data) {
        double size = Arrays.stream(data.getDimensions()).asDoubleStream().reduce(1, (a, b) -> a * Math.abs(b));
        if (size > room) {
            throw new IllegalStateException("too many numbers");
        }
        room -= (long) size;
        return data.getDataFlat();
    }

    private static String classOf(Node node) {
        Attribute type = node.getAttribute("MATLAB_class");
        return type == null ? "" : String.valueOf(type.getData());
    }
}
