package org.micropotts.engine.input.yaml;

import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;

/** A text that can name only the files that were handed over with it, by their exact names. It never touches the disk. */
public record SuppliedSource(String name, Map<String, byte[]> files) implements Source {
    public SuppliedSource {
        files = Map.copyOf(files);
    }

    @Override
    public Source sibling(String other) {
        return new SuppliedSource(other, files);
    }

    @Override
    public byte[] read(int limit) {
        byte[] bytes = files.get(name);
        if (bytes == null) {
            throw new InputException("no file '" + name + "' was supplied"
                    + (files.isEmpty() ? "; upload it" : Names.advice(name, new TreeSet<>(files.keySet()))));
        }
        if (bytes.length > limit) {
            throw Source.tooLarge(name, limit);
        }
        return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SuppliedSource source && name.equals(source.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
