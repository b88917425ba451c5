package org.micropotts.plugins.output.format;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;

/** A JSON object that keeps the order of its keys. Numbers have ten digits; those that are not finite are null. */
public final class Json {
    private static final int DIGITS = 10;

    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** Adds a number, boolean, string, point, {@code Json}, or a list or map of these. */
    public Json put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** Adds the mean under the key, and its standard error under {@code KEY_se}. */
    public Json putEstimate(String key, Estimate estimate) {
        return put(key, estimate.mean()).put(key + "_se", estimate.error());
    }

    /** {@return the indented text, with a final line end} */
    public String text() {
        StringBuilder text = new StringBuilder();
        append(text, this, "\n");
        return text.append('\n').toString();
    }

    private static void append(StringBuilder text, @Nullable Object value, String newLine) {
        if (value instanceof Json object) {
            appendMembers(text, object.members, newLine);
        } else if (value instanceof Map<?, ?> map) {
            appendMembers(text, map, newLine);
        } else if (value instanceof List<?> list) {
            appendItems(text, list, newLine);
        } else if (value instanceof Point point) {
            appendItems(text, List.of(point.x(), point.y()), newLine);
        } else if (value instanceof Double number) {
            text.append(Double.isFinite(number) ? Numbers.significant(number, DIGITS) : "null");
        } else if (value instanceof String string) {
            appendString(text, string);
        } else if (value == null || value instanceof Long || value instanceof Integer || value instanceof Boolean) {
            text.append(value);
        } else {
            throw new IllegalArgumentException("JSON has no form for " + value.getClass());
        }
    }

    private static void appendMembers(StringBuilder text, Map<?, ?> members, String newLine) {
        String inner = newLine + "  ";
        String separator = inner;
        text.append('{');
        for (Map.Entry<?, ?> member : members.entrySet()) {
            appendString(text.append(separator), String.valueOf(member.getKey()));
            append(text.append(": "), member.getValue(), inner);
            separator = "," + inner;
        }
        text.append(members.isEmpty() ? "" : newLine).append('}');
    }

    private static void appendItems(StringBuilder text, List<?> items, String newLine) {
        boolean tall = !items.isEmpty() && (items.get(0) instanceof Json || items.get(0) instanceof String);
        String inner = newLine + "  ";
        String separator = tall ? inner : "";
        text.append('[');
        for (Object item : items) {
            append(text.append(separator), item, inner);
            separator = tall ? "," + inner : ", ";
        }
        text.append(tall ? newLine : "").append(']');
    }

    private static void appendString(StringBuilder text, String string) {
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
