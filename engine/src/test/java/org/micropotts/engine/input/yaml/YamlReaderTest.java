package org.micropotts.engine.input.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class YamlReaderTest {
    private static Node read(String text) {
        Faults faults = new Faults();
        Node node = YamlReader.read(text, new SuppliedSource("s.yaml", Map.of()), faults);
        faults.throwIfAny();
        return node;
    }

    private static void assertRefused(String text, String expected) {
        String message = assertThrows(FaultsException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void keepsScalarsAsTyped() {
        assertEquals("{a: no, b: 010, c: 1:30}", YamlWriter.line(read("a: no\nb: 010\nc: 1:30")));
    }

    @Test
    void aQuotedOnOrOffIsStillASwitch() {
        Node root = read("{\"gel\": \"off\", \"arcs\": 'On', \"name\": \"no\"}");
        assertTrue(Trees.find(root, "gel").orElseThrow().isOff());
        assertTrue(Trees.find(root, "arcs").orElseThrow().isOn());
        assertFalse(Trees.find(root, "name").orElseThrow().isOff());
    }

    @Test
    void locatesAValueAtItsKey() {
        Node root = read("# title\nenergy:\n  line:\n    tension: 1\n");
        assertEquals("s.yaml:3", Trees.locate(root, "energy.line").toString());
        assertEquals("s.yaml:4", Trees.locate(root, "energy.line.tension").toString());
        assertEquals("s.yaml:3", Trees.locate(root, "energy.line.absent").toString());
    }

    @Test
    void readsPastedText() {
        String clean = "{a: {b: 1 um, c: [{d: x * (y, z), e: 2}]}}";
        assertEquals(clean, YamlWriter.line(read("a:\n\tb:\t1 um\t# note\n\t\n\tc:\n\t\t- d: x * (y, z)\n\t\t\te: 2")));
        assertEquals(
                clean,
                YamlWriter.line(read("```yaml\na:\n\u00a0\u00a0b:\u00a01 um\n  c: [{d: “x * (y, z)”, e: 2}]\n```\n")));
        assertEquals("{file: 9\u202fAM.png}", YamlWriter.line(read("file: 9\u202fAM.png")));
    }

    @Test
    void joinsADecimalCommaInBraces() {
        assertEquals("{a: 0,7 nN/um, b: -1,5e-3, c: 2}", YamlWriter.line(read("{a: 0,7 nN/um, b: -1,5e-3,c: 2}")));
    }

    @Test
    void refusesAListThatUsesCommasInTwoWays() {
        assertEquals("[[0, 5], [1, 2]]", YamlWriter.line(read("[[0,5], [1,2]]")));
        assertEquals("[0.5, 0.7, 1]", YamlWriter.line(read("[0.5,0.7, 1]")));
        assertRefused("a: [0,5, 0,7]", "s.yaml:1: a: '0,7' in a list is ambiguous");
        assertRefused("a: [0,05]", "ambiguous");
    }

    @Test
    void reportsEveryDuplicateAndTag() {
        FaultsException refusal = assertThrows(
                FaultsException.class, () -> read("a: 1\na: 2\nb: !!java.io.File x\nc: !own {d: 1, d: 2}"));
        assertEquals(
                List.of("2 a", "3 b", "4 c", "4 c.d"),
                refusal.faults().stream()
                        .map(fault -> fault.location().line() + " " + fault.path())
                        .toList());
    }

    @Test
    void repeatsAliasesAndMergesKeys() {
        assertEquals(
                "{a: {x: 1, y: 2}, b: {y: 3, x: 1}}", YamlWriter.line(read("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}")));
    }

    @Test
    void limitsAliasesAndNesting() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 10; i++) {
            laughs.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(8)));
        }
        assertRefused(laughs.toString(), "too many aliases");
        assertRefused("a: &a 1\nb: [" + "*a, ".repeat(101) + "]", "too many aliases");
        assertRefused("a: &a [*a]", "refers to no complete value");
        assertRefused("[".repeat(100_000), "limit of 32 levels");
        String open = "[".repeat(20);
        String close = "]".repeat(20);
        assertRefused("a: &a " + open + close + "\nb: " + open + "*a" + close, "limit of 32 levels");
    }

    @Test
    void explainsSlipsOfSyntax() {
        assertRefused("a:\n  b:\n\tc: 1", "s.yaml:3: not valid YAML: expected spaces, found a tab");
        assertRefused("a: 1\nb: {c: 1\nd: 2", "s.yaml:2: not valid YAML: expected ',' between the keys");
        assertRefused("a: \"C:\\masks\\x\"", "backslash");
        assertRefused("a: 1\n---\nb: 2", "one YAML document");
        assertRefused("a: 1\nb: \0", "s.yaml:2: expected text");
    }

    @Test
    void readsBackAnyTextThatItWrites() {
        Random random = new Random(2);
        String alphabet = "ab1 ,:#-&*!|>'\"%@`{}[]\\\n\tµ<";
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder("k");
            random.ints(random.nextInt(8), 0, alphabet.length()).forEach(at -> text.insert(0, alphabet.charAt(at)));
            String key = text.toString().strip();
            Node inner = new Node.Mapping(Map.of(key, Node.Scalar.of(text.toString())), Location.NOWHERE);
            Node tree = new Node.Mapping(Map.of(key, inner), Location.NOWHERE);
            assertEquals(YamlWriter.line(tree), YamlWriter.line(read(YamlWriter.write(tree))));
        }
    }
}
