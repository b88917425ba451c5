package org.micropotts.api.output;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that keeps the order of its keys, and the writer of such objects.
 *
 * <p>A {@code Json}, map or record is written as an object, and a collection as an array. A number keeps all its digits,
 * and is null unless it is finite. Anything else but null and booleans becomes the string of its {@code toString()}.
 *
 * @since 1.1
 */
public final class Json {
    /** Where lines break. */
    public enum Layout {
        /** Nowhere, and there are no spaces. */
        ONE_LINE,
        /** Before each member and each item. */
        INDENTED,
        /** As {@link #INDENTED}, but only an array of strings or of {@code Json} has its items on lines of their own. */
        NUMBERS_IN_ROWS
    }

    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** Makes an empty object. */
    public Json() {}

    /**
     * Adds a member.
     *
     * @param key its name
     * @param value its value
     * @return this object
     */
    public Json put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /**
     * Adds a mean, and its standard error under {@code KEY_se}.
     *
     * @param key the name of the mean
     * @param estimate mean and error
     * @return this object
     */
    public Json putEstimate(String key, Estimate estimate) {
        return put(key, estimate.mean()).put(key + "_se", estimate.error());
    }

    /**
     * {@return a value as indented text, with a final line end}
     *
     * @param value what to write
     */
    public static String write(@Nullable Object value) {
        return write(value, Layout.INDENTED, any -> null);
    }

    /**
     * {@return a value as text, with a final line end}
     *
     * @param value what to write
     * @param layout where lines break
     * @param ownText the JSON text of a value at any depth, or null to have it written as usual
     */
    public static String write(@Nullable Object value, Layout layout, Function<Object, @Nullable String> ownText) {
        StringBuilder text = new StringBuilder();
        new Printer(text, layout, ownText).append(value, layout == Layout.ONE_LINE ? "" : "\n");
        return text.append('\n').toString();
    }

    private record Printer(StringBuilder text, Layout layout, Function<Object, @Nullable String> ownText) {
        void append(@Nullable Object value, String newLine) {
            if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
                text.append("null");
                return;
            }
            String own = ownText.apply(value);
            if (own != null) {
                text.append(own);
            } else if (value instanceof Json object) {
                appendMembers(object.members, newLine);
            } else if (value instanceof Map<?, ?> map) {
                appendMembers(map, newLine);
            } else if (value instanceof Record record) {
                appendMembers(componentsOf(record), newLine);
            } else if (value instanceof Collection<?> items) {
                appendItems(items, newLine);
            } else if (value instanceof Double number) {
                text.append(shortest(number));
            } else if (value instanceof Number || value instanceof Boolean) {
                text.append(value);
            } else {
                appendString(value.toString());
            }
        }

        void appendMembers(Map<?, ?> members, String newLine) {
            String inner = indented(newLine);
            String separator = inner;
            text.append('{');
            for (Map.Entry<?, ?> member : members.entrySet()) {
                text.append(separator);
                appendString(String.valueOf(member.getKey()));
                text.append(layout == Layout.ONE_LINE ? ":" : ": ");
                append(member.getValue(), inner);
                separator = "," + inner;
            }
            text.append(members.isEmpty() ? "" : newLine).append('}');
        }

        void appendItems(Collection<?> items, String newLine) {
            Object first = items.isEmpty() ? null : items.iterator().next();
            boolean row = items.isEmpty()
                    || (layout == Layout.NUMBERS_IN_ROWS && !(first instanceof Json || first instanceof String));
            String inner = indented(newLine);
            String between = row ? ", " : "," + inner;
            String separator = row ? "" : inner;
            text.append('[');
            for (Object item : items) {
                text.append(separator);
                append(item, inner);
                separator = between;
            }
            text.append(row ? "" : newLine).append(']');
        }

        String indented(String newLine) {
            return layout == Layout.ONE_LINE ? "" : newLine + "  ";
        }

        void appendString(String string) {
            text.append('"');
            for (int i = 0; i < string.length(); i++) {
                char c = string.charAt(i);
                if (c < ' ') {
                    text.append("\\u").append(HexFormat.of().toHexDigits(c));
                } else {
                    text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
                }
            }
            text.append('"');
        }
    }

    private static String shortest(double number) {
        BigDecimal bare = BigDecimal.valueOf(number).stripTrailingZeros();
        int magnitude = bare.precision() - bare.scale();
        return magnitude > -5 && magnitude < 10
                ? bare.toPlainString()
                : bare.toString().replace("E+", "e").replace('E', 'e');
    }

    private static Map<String, @Nullable Object> componentsOf(Record record) {
        Map<String, @Nullable Object> components = new LinkedHashMap<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                components.put(component.getName(), accessor.invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot read " + record.getClass(), e);
        }
        return components;
    }
}
