package org.micropotts.api.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    private record Pair(String name, double value) {}

    private static final Json NESTED = new Json()
            .put("rows", List.of(List.of(1, 2)))
            .put("words", List.of("a"))
            .put("none", List.of());

    @Test
    void layoutsDifferOnlyInTheirSpaces() {
        String indented =
                "{\n  \"rows\": [\n    [\n      1,\n      2\n    ]\n  ],\n  \"words\": [\n    \"a\"\n  ],\n  \"none\": []\n}\n";
        assertEquals(indented, Json.write(NESTED));
        assertEquals(indented.replaceAll("\\s", "") + "\n", line(NESTED));
        assertEquals(
                "{\n  \"rows\": [[1, 2]],\n  \"words\": [\n    \"a\"\n  ],\n  \"none\": []\n}\n",
                Json.write(NESTED, Json.Layout.NUMBERS_IN_ROWS, any -> null));
    }

    @Test
    void numbersKeepTheirDigitsAndAreNullUnlessFinite() {
        assertEquals(
                "[100,0.30000000000000004,1e-7,2.5e12,9007199254740993,null,null]\n",
                line(List.of(100.0, 0.1 + 0.2, 1e-7, 2.5e12, (1L << 53) + 1, Double.NaN, Float.POSITIVE_INFINITY)));
    }

    @Test
    void keysAndStringsAreEscaped() {
        assertEquals("{\"\\\"µ\":\"\\\\\\u000a\"}\n", line(Map.of("\"µ", "\\\n")));
    }

    @Test
    void aRecordIsAnObjectWhosePartsMayHaveTheirOwnText() {
        assertEquals(
                "{\"name\":\"a\",\"value\":3}\n",
                Json.write(new Pair("a", 3.14), Json.Layout.ONE_LINE, part -> part instanceof Double ? "3" : null));
    }

    private static String line(Object value) {
        return Json.write(value, Json.Layout.ONE_LINE, any -> null);
    }
}
