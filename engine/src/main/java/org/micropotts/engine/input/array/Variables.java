package org.micropotts.engine.input.array;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The variables of a file, or the members of one structure in it, by their names in lower case.
 *
 * @param path what precedes their names in MATLAB, such as {@code data(2).}
 * @param arrays the frames of each array of numbers, or the cells of a cell array
 */
public record Variables(String path, Map<String, List<Plane>> arrays, Map<String, String> texts) {
    static final int MOST_FRAMES = 100_000;

    /** The frames of an array; none if there is no such array. */
    public List<Plane> frames(String name) {
        return arrays.getOrDefault(name, List.of());
    }

    /** The value of the first of these names that is a single number. */
    public OptionalDouble number(String... names) {
        return Stream.of(names)
                .flatMap(name -> frames(name).stream())
                .filter(plane -> plane.size() == 1)
                .mapToDouble(plane -> plane.values().applyAsDouble(0))
                .findFirst();
    }
}
