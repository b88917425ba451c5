package org.micropotts.engine.input;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputFile;
import org.micropotts.api.Progress;
import org.micropotts.api.Table;
import org.micropotts.engine.input.file.TypedText;
import org.micropotts.engine.input.image.ImageDecoder;
import org.micropotts.engine.input.table.TextTable;

/** Makes the {@link InputFile}s that plugins receive. */
public final class InputFiles {
    private InputFiles() {}

    /** Wraps content that the caller leaves unchanged from now on. Files of equal name and content are equal. */
    public static InputFile of(String name, byte[] bytes) {
        return of(name, bytes, Progress.SILENT);
    }

    /** Likewise, for a file whose reading reports its progress. */
    public static InputFile of(String name, byte[] bytes, Progress progress) {
        return new InMemory(name, bytes, progress);
    }

    private static final class InMemory implements InputFile {
        private final String name;
        private final byte[] bytes;
        private final Progress progress;
        private final Map<Integer, SoftReference<GreyImage>> images = new ConcurrentHashMap<>();

        InMemory(String name, byte[] bytes, Progress progress) {
            this.progress = progress;
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public byte[] bytes() {
            return bytes.clone();
        }

        @Override
        public String text() {
            return TypedText.read(name, bytes);
        }

        @Override
        public Progress progress() {
            return progress;
        }

        @Override
        public Table table() {
            return new TextTable(this);
        }

        @Override
        public GreyImage image(int frame) {
            // Cached, since each variant of a study reads the image again.
            SoftReference<GreyImage> known = images.get(frame);
            GreyImage image = known == null ? null : known.get();
            if (image == null) {
                image = ImageDecoder.decode(name, bytes, frame, progress);
                images.put(frame, new SoftReference<>(image));
            }
            return image;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof InMemory file && name.equals(file.name) && Arrays.equals(bytes, file.bytes);
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + bytes.length;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
