package org.micropotts.engine.input;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;

/** Makes the {@link InputFile}s that plugins receive. */
public final class InputFiles {
    private InputFiles() {}

    /** Wraps content that the caller leaves unchanged from now on. Files of equal name and content are equal. */
    public static InputFile of(String name, byte[] bytes) {
        return new InMemory(name, bytes);
    }

    private static final class InMemory implements InputFile {
        private final String name;
        private final byte[] bytes;
        private final Map<Integer, SoftReference<GreyImage>> images = new ConcurrentHashMap<>();

        InMemory(String name, byte[] bytes) {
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
            String text = TypedText.decode(bytes);
            if (text.indexOf('\0') >= 0) {
                throw new InputException(name + " is not a text file; save it as plain text or CSV");
            }
            return text;
        }

        @Override
        public GreyImage image(int frame) {
            // Each replicate of a study asks again.
            SoftReference<GreyImage> known = images.get(frame);
            GreyImage image = known == null ? null : known.get();
            if (image == null) {
                image = ImageDecoder.decode(name, bytes, frame);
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
