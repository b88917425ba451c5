package org.micropotts.engine.input.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputFile;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.input.yaml.Fault;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.SuppliedSource;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.input.yaml.YamlWriter;

class BinderTest {
    enum Ends {
        FLAT,
        HALF_ROUND
    }

    record Part(
            @Param(unit = "um", above = 0, description = "Size")
            double size) {}

    record Everything(
            @Param(unit = "um^2", min = 0, description = "Area")
            double spreadArea,

            @Param(defaultValue = "3", max = 9, description = "Count")
            int count,

            @Param(description = "Seed") @Nullable Long seed,

            @Param(defaultValue = "false", description = "Flag")
            boolean invert,

            @Param(defaultValue = "none", description = "Text")
            String label,

            @Param(defaultValue = "flat", description = "Choice")
            Ends ends,

            @Param(unit = "nN", defaultValue = "gcv", words = "gcv", description = "Quantity")
            Quantity strength,

            @Param(description = "File") @Nullable InputFile file,

            @Param(unit = "um", defaultValue = "[]", description = "Points")
            List<Point> points,

            @Param(unit = "um", defaultValue = "auto", description = "Position")
            Position position,

            @Param(defaultValue = "[]", description = "Parts")
            List<Part> parts,

            @Param(defaultValue = "{}", description = "Constants")
            Map<String, Double> constants) {
        Everything {
            if (count == 7) {
                throw new ParameterException("count", "seven is unlucky");
            }
        }
    }

    private static Bound<Everything> bind(String text) {
        Faults faults = new Faults();
        Node node = YamlReader.read(text, new SuppliedSource("s.yaml", Map.of("m.txt", new byte[] {'m'})), faults);
        Optional<Bound<Everything>> bound = new Binder(faults, new NamedFiles()).bind(Everything.class, node, "top");
        faults.throwIfAny();
        return bound.orElseThrow();
    }

    private static List<String> faults(String text) {
        return assertThrows(FaultsException.class, () -> bind(text)).faults().stream()
                .map(Fault::toString)
                .toList();
    }

    @Test
    void bindsEveryTypeAndWritesItBack() {
        Bound<Everything> bound = bind("""
                Spread_Area: 1,5 mm²
                seed: 9007199254740993
                invert: yes
                label: off
                ends: Half_Round
                strength: 500 pN
                file: m.txt
                points: [[1, 2000 nm], {x: 3, y: 4}]
                position: [5, 6]
                parts: {size: 2}
                constants: {K: 1, k: 2}
                """);
        Everything expected = new Everything(
                1.5e6,
                3,
                9007199254740993L,
                true,
                "off",
                Ends.HALF_ROUND,
                new Quantity(0.5, true, null),
                InputFiles.of("m.txt", new byte[] {'m'}),
                List.of(new Point(1, 2), new Point(3, 4)),
                new Position.At(new Point(5, 6)),
                List.of(new Part(2)),
                Map.of("K", 1.0, "k", 2.0));
        assertEquals(expected, bound.value());
        assertEquals(expected, bind(YamlWriter.write(bound.written())).value());
        assertEquals(expected, bound.fresh().get());
    }

    @Test
    void tellsAPlainNumberFromOneWithAUnit() {
        assertEquals(
                new Quantity(2, false, null),
                bind("{spread-area: 1, strength: 2}").value().strength());
        assertEquals("gcv", bind("spread-area: 1").value().strength().word());
    }

    @Test
    void findsEveryFaultAtOnce() {
        assertEquals(
                List.of(
                        "s.yaml:1: top.spread-area: expected at least 0 um^2, found '-1'",
                        "s.yaml:2: top.cuont: unknown key; did you mean 'count'?",
                        "s.yaml:3: top.ends: unknown value 'flatt'; did you mean 'flat'?",
                        "s.yaml:5: top.parts.0.size: wrong unit 'nN'; expected um or a unit that converts to it",
                        "s.yaml:6: top.parts.1.size: missing; expected a number in um (Size)",
                        "s.yaml:7: top.position: expected [x, y] in um, auto or random, found a list of 3",
                        "s.yaml:8: top.file: no file 'n.txt' was supplied; did you mean 'm.txt'?",
                        "s.yaml:9: top.spread_area: duplicate key; expected it once, and it is already on line 1"),
                faults("""
                        spread-area: -1
                        cuont: 1
                        ends: flatt
                        parts:
                          - size: 1 nN
                          - {}
                        position: [1, 2, 3]
                        file: n.txt
                        spread_area: 1
                        """));
    }

    @Test
    void reportsAMisspeltRequiredKeyOnce() {
        assertEquals(
                List.of("s.yaml:1: top.spred-area: unknown key; did you mean 'spread-area'?"), faults("spred-area: 1"));
    }

    @Test
    void takesNullButNotABlankForTheDefault() {
        assertEquals(3, bind("spread-area: 1\ncount: null").value().count());
        assertEquals(
                List.of("s.yaml:2: top.count: expected a whole number, found nothing"),
                faults("spread-area: 1\ncount:"));
    }

    @Test
    void locatesWhatTheConstructorRefuses() {
        assertEquals(List.of("s.yaml:2: top.count: seven is unlucky"), faults("spread-area: 1\ncount: 7"));
    }
}
