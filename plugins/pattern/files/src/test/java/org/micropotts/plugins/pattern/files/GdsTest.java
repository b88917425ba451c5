package org.micropotts.plugins.pattern.files;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GdsTest {
    static byte[] nestedArrays(int side) {
        return new Gds()
                .cell("DOT")
                .box(1, 0, 0, 2, 1)
                .end()
                .cell("FIELD")
                .array("DOT", side, side, 3)
                .end()
                .cell("TOP")
                .array("FIELD", 2, 1, 10)
                .box(2, -9, -9, -5, -5)
                .end()
                .bytes();
    }

    @Test
    void aReferenceReflectsThenMagnifiesThenTurns() {
        byte[] file = new Gds()
                .cell("A")
                .box(1, 1, 2, 4, 3)
                .end()
                .cell("TOP")
                .reference("A", true, 2, 90, 10, 20)
                .end()
                .bytes();
        // (1..4, 2..3) becomes (2..8, -6..-4), then (4..6, 2..8), then (14..16, 22..28) with y up.
        Read.drawing(file).assertBounds(14, -28, 16, -22);
    }

    @Test
    void layersArraysAndIslands() {
        Supplier<Read> read = () -> Read.drawing(nestedArrays(3));
        read.get().with("layer", List.of("1")).assertArea(36);
        read.get().with("layer", List.of("1/0")).island(6).assertBounds(16, -7, 18, -6);
        read.get().assertWarned("layers 1/0, 2/0");
        read.get().with("layer", List.of("7")).assertRefused("it has 1/0, 2/0");
    }

    @ParameterizedTest
    @CsvSource({"0, 40", "1, 43.14", "2, 44"})
    void pathsEndAsTheirTypeSays(int type, double area) {
        Read.drawing(new Gds()
                        .cell("A")
                        .path(type, 2, 0, 0, 10, 0, 10, 10)
                        .end()
                        .bytes())
                .assertArea(area);
    }

    @Test
    void aHugeArrayIsRefusedButItsCellAndOtherLayersAreRead() {
        byte[] file = nestedArrays(32767);
        Read.drawing(file).assertRefused("DOT, FIELD, TOP");
        Read.drawing(file).with("cell", "dot").assertBounds(0, -1, 2, 0);
        Read.drawing(file).with("layer", List.of("2")).assertArea(16);
    }

    @Test
    void circlesGapsAndAmbiguityAreNamed() {
        Gds circle = new Gds()
                .cell("A")
                .reference("A", false, 1, 0, 0, 0)
                .end()
                .cell("TOP")
                .reference("A", false, 1, 0, 0, 0)
                .end();
        Read.drawing(circle.bytes()).assertRefused("A places itself");
        Read.drawing(new Gds().cell("A").reference("B", false, 1, 0, 0, 0).end().bytes())
                .assertRefused("does not define");
        Read.drawing(new Gds().cell("A").end().cell("B").end().bytes()).assertRefused("top cells: A, B");
        Read.drawing(Arrays.copyOf(SamplePattern.gds(), 200)).assertRefused("cut off");
    }

    @Test
    void aTangleIsRefusedBeforeItIsUntangled() {
        double[] scribble = new SplittableRandom(1).doubles(8000, 0, 100).toArray();
        Read.drawing(new Gds().cell("A").boundary(1, scribble).end().bytes()).assertRefused("cross more than");
    }

    @Test
    void aTangleOnAnotherLayerOrInAnotherCellDoesNoHarm() {
        double[] scribble = new SplittableRandom(1).doubles(8000, 0, 100).toArray();
        byte[] file = new Gds()
                .cell("A")
                .boundary(1, scribble)
                .box(2, 0, 0, 4, 5)
                .end()
                .cell("B")
                .box(1, 0, 0, 3, 3)
                .end()
                .bytes();
        Read.drawing(file).with("cell", "A").with("layer", List.of("2")).assertArea(20);
        Read.drawing(file).with("cell", "B").assertArea(9);
    }
}
