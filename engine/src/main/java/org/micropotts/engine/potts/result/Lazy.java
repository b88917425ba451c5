package org.micropotts.engine.potts.result;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is found when it is first asked for. Each has its own lock, so a picture need not wait for a traction. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    public synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
