package org.micropotts.engine.input.yaml;

import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;

/** A text that can name only the files that were handed over with it. It never touches the disk. */
public final class SuppliedSource implements Source {
    private final String name;
    private final Map<String, byte[]> files;

    /** A text with the files that it may name, by the exact names that it must use. */
    public SuppliedSource(String name, Map<String, byte[]> files) {
        this.name = name;
        this.files = Map.copyOf(files);
    }

    @Override
    public String name() {
        return name;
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
            throw DiskSource.tooLarge(name, limit);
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
