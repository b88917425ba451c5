package org.micropotts.engine.contour.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.micropotts.engine.contour.polygon.Loops.circle;
import static org.micropotts.engine.contour.polygon.Loops.polygon;
import static org.micropotts.engine.contour.polygon.Loops.reversed;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.pattern.Region;

class ScanlinesTest {
    private static final Contour SQUARE = polygon(-10, -10, 10, -10, 10, 10, -10, 10);

    private static Scanlines of(Contour... pattern) {
        return new Scanlines(List.of(pattern), null, SQUARE.bounds(), 0.1);
    }

    private static double adhesivePart(Scanlines pattern, Contour... cell) {
        return pattern.adhesivePart(Stream.of(cell).map(Loops::free).toList());
    }

    @Test
    void aCellWhollyOnOrOffThePatternIsSoExactly() {
        assertEquals(1, adhesivePart(of(SQUARE), circle(0, 5, 0.25)), 1e-12);
        assertEquals(0, adhesivePart(of(SQUARE), circle(40, 5, 0.25)), 1e-12);
        assertEquals(0, adhesivePart(of(SQUARE)));
    }

    @Test
    void anEdgeAlongAnAxisIsResolvedMoreFinelyThanTheLinesAreSpaced() {
        assertEquals(2.03 / 8, adhesivePart(of(SQUARE), polygon(0, 7.97, 6, 7.97, 6, 15.97, 0, 15.97)), 5e-4);
    }

    @Test
    void holesCountInThePatternAndInTheCell() {
        Scanlines frame = of(SQUARE, reversed(polygon(-3, -3, 3, -3, 3, 3, -3, 3)));
        assertEquals(400 - 36, frame.patternArea(), 0.05);
        assertEquals(
                (100 - 36) / (100 - 16.0),
                adhesivePart(frame, polygon(-5, -5, 5, -5, 5, 5, -5, 5), reversed(polygon(-2, -2, 2, -2, 2, 2, -2, 2))),
                2e-3);
    }

    @Test
    void anUnevenLigandWeighsTheArea() {
        Region ramp = new Region() {
            @Override
            public boolean contains(double x, double y) {
                return true;
            }

            @Override
            public Optional<Bounds> bounds() {
                return Optional.of(SQUARE.bounds());
            }

            @Override
            public double ligand(double x, double y) {
                return 0.5 + x / 20;
            }
        };
        Scanlines pattern = new Scanlines(List.of(SQUARE), ramp, SQUARE.bounds(), 0.5);
        assertEquals(200, pattern.patternArea(), 0.2);
        assertEquals(0.75, adhesivePart(pattern, circle(5, 3, 0.25)), 1e-3);
    }
}
