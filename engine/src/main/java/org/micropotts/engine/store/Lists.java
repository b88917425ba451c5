package org.micropotts.engine.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists in a checkpoint: the number of items, and then each of them. */
public final class Lists {
    /** Writes one item. */
    @FunctionalInterface
    public interface ItemEncoder<T> {
        void write(T item, DataOutput out) throws IOException;
    }

    private Lists() {}

    public static <T> void write(DataOutput out, Collection<T> items, ItemEncoder<T> encoder) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            encoder.write(item, out);
        }
    }

    public static <T> List<T> read(DataInput in, SealedFile.Decoder<T> decoder) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(decoder.read(in));
        }
        return items;
    }
}
