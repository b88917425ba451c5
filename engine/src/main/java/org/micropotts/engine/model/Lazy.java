package org.micropotts.engine.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is found when it is first asked for. If that fails, so does each later call. Each has its own lock, so a picture need
 * not wait for a traction.
 */
public final class Lazy<T> {
    private final Supplier<T> source;
    private @Nullable T value;
    private @Nullable RuntimeException failure;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    public synchronized T get() {
        if (failure != null) {
            throw failure;
        }
        try {
            if (value == null) {
                value = source.get();
            }
            return value;
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }
}
