package org.micropotts.engine.results;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.units.Units;

/** Writes maps, lists, strings, numbers and booleans as indented JSON. A number that is not finite becomes null. */
public final class Json {
    private Json() {}

    public static String write(Object value) {
        StringBuilder json = new StringBuilder();
        append(value, "\n", json);
        return json.append('\n').toString();
    }

    /** An object whose members keep their order, from alternating names and values. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }

    private static void append(@Nullable Object value, String newLine, StringBuilder json) {
        String inner = newLine + "  ";
        String separator = "";
        if (value instanceof Map<?, ?> members) {
            json.append('{');
            for (Map.Entry<?, ?> member : members.entrySet()) {
                quote(String.valueOf(member.getKey()), json.append(separator).append(inner));
                append(member.getValue(), inner, json.append(": "));
                separator = ",";
            }
            json.append(members.isEmpty() ? "" : newLine).append('}');
        } else if (value instanceof Collection<?> items) {
            json.append('[');
            for (Object item : items) {
                append(item, inner, json.append(separator).append(inner));
                separator = ",";
            }
            json.append(items.isEmpty() ? "" : newLine).append(']');
        } else if (value instanceof Double number) {
            json.append(Double.isFinite(number) ? Units.format(number, "") : "null");
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.append(value);
        } else {
            quote(value.toString(), json);
        }
    }

    private static void quote(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                json.append(String.format("\\u%04x", (int) c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        json.append('"');
    }
}
