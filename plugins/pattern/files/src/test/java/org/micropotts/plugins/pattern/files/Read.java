package org.micropotts.plugins.pattern.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.micropotts.api.InputException;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.plugins.pattern.files.drawing.Drawing;
import org.micropotts.plugins.pattern.files.drawing.OutlineFile;
import org.micropotts.plugins.pattern.files.image.Image;

/** Reads a file with the parameters that a test names, and the defaults for the rest. */
final class Read {
    final RecordedNotes notes = new RecordedNotes();
    private final Class<? extends Pattern> type;
    private final Map<String, Object> values = new HashMap<>();

    private Read(Class<? extends Pattern> type, byte[] bytes) {
        this.type = type;
        values.put("file", InputFiles.of("mask", bytes));
    }

    static Read image(byte[] bytes) {
        return new Read(Image.class, bytes);
    }

    static Read drawing(byte[] bytes) {
        return new Read(Drawing.class, bytes);
    }

    static Read drawing(String text) {
        return drawing(text.getBytes(StandardCharsets.UTF_8));
    }

    static Read outline(byte[] bytes) {
        return new Read(OutlineFile.class, bytes);
    }

    Read with(String component, Object value) {
        values.put(component, value);
        return this;
    }

    Read island(int number) {
        return with("island", new Quantity(number, false, null));
    }

    Read label(int number) {
        return with("label", new Quantity(number, false, null));
    }

    Region region() {
        Object[] arguments =
                Arrays.stream(type.getRecordComponents()).map(this::value).toArray();
        try {
            return type.cast(type.getConstructors()[0].newInstance(arguments)).region(notes);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }

    private Object value(RecordComponent component) {
        return values.getOrDefault(
                component.getName(),
                Map.<Class<?>, Object>of(boolean.class, false, int.class, 0).get(component.getType()));
    }

    void assertRefused(String cause) {
        String message = assertThrows(InputException.class, this::region).getMessage();
        assertTrue(message.contains(cause), message);
    }

    void assertBounds(double minX, double minY, double maxX, double maxY) {
        Bounds box = region().bounds().orElseThrow();
        assertArrayEquals(
                new double[] {minX, minY, maxX, maxY},
                new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()},
                0.01);
    }

    void assertArea(double expected) {
        Region region = region();
        Bounds box = region.bounds().orElseThrow();
        int samples = 100_000;
        int inside = 0;
        for (int i = 0; i < samples; i++) {
            double x = box.minX() + box.width() * (i + 0.5) / samples;
            inside += region.contains(x, box.minY() + box.height() * (i * 0.6180339887498949 % 1)) ? 1 : 0;
        }
        assertEquals(expected, box.width() * box.height() * inside / samples, 0.01 * expected);
    }

    void assertNoted(String fact) {
        region();
        assertTrue(notes.information.toString().contains(fact), notes.information.toString());
    }

    void assertWarned(String cause) {
        region();
        assertTrue(notes.warnings.toString().contains(cause), notes.warnings.toString());
    }
}
