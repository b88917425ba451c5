package org.micropotts.engine.model.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

class MomentEllipseTest {
    private static Contour ellipse(Point centre, double a, double b, double turn, int sense) {
        return new Contour(IntStream.range(0, 720)
                .mapToDouble(i -> sense * i * Math.PI / 360)
                .mapToObj(t -> new Point(a * Math.cos(t), b * Math.sin(t))
                        .rotated(turn)
                        .plus(centre))
                .toList());
    }

    @Test
    void anEllipseIsItsOwnWhereverItLies() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Point centre = new Point(1e4 * random.nextGaussian(), 1e4 * random.nextGaussian());
            double ratio = 1.1 + 5 * random.nextDouble();
            double turn = Math.PI * (random.nextDouble() - 0.5);
            MomentEllipse found = MomentEllipse.of(List.of(ellipse(centre, 7 * ratio, 7, turn, 1)));
            assertEquals(0, found.centroid().minus(centre).length(), 1e-8);
            assertEquals(ratio, found.aspectRatio(), 1e-8);
            assertEquals(turn, found.orientation(), 1e-8);
        }
    }

    @Test
    void aHoleMovesTheCentroidAway() {
        MomentEllipse found = MomentEllipse.of(
                List.of(ellipse(new Point(0, 0), 10, 10, 0, 1), ellipse(new Point(3, 0), 5, 5, 0, -1)));
        assertEquals(-3 * 25.0 / 75, found.centroid().x(), 1e-9);
        assertEquals(Math.PI / 2, Math.abs(found.orientation()), 1e-9);
    }
}
