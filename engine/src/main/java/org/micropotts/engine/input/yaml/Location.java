package org.micropotts.engine.input.yaml;

import java.util.Map;

/**
 * Where a value was written.
 *
 * @param line from 1; 0 in a text without lines, such as an option
 */
public record Location(Source source, int line) {
    /** The location of values that the program supplies; no file name can be resolved from it. */
    public static final Location NOWHERE = new Location(new SuppliedSource("", Map.of()), 0);

    @Override
    public String toString() {
        return line > 0 ? source.name() + ":" + line : source.name();
    }
}
