package org.micropotts.engine.work.design.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mock;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.TestModel;

class WantedShapeTest {
    /** A square of 10 µm about the origin. */
    private static WantedShape square(boolean fixed) {
        return new WantedShape(
                TestModel.pattern(new Bounds(-5, -5, 5, 5), (x, y) -> Math.abs(x) < 5 && Math.abs(y) < 5),
                fixed,
                mock(Notes.class));
    }

    private static List<Contour> cell(double left, double right) {
        return List.of(new Contour(
                List.of(new Point(left, -5), new Point(right, -5), new Point(right, 5), new Point(left, 5))));
    }

    @Test
    void aFixedShapeIsComparedWhereItLies() {
        assertEquals(50 / 150.0, square(true).overlap(cell(0, 10)), 0.005);
        assertEquals(0, square(true).overlap(cell(20, 30)));
    }

    @Test
    void anyOtherIsMovedOntoTheCell() {
        assertEquals(1, square(false).overlap(cell(100, 110)), 0.005);
        assertEquals(0.5, square(false).overlap(cell(100, 120)), 0.005);
        assertEquals(
                110, square(false).over(cell(100, 120)).get(0).bounds().centre().x(), 0.01);
    }

    @Test
    void aCellThatIsGoneOverlapsNothing() {
        assertEquals(0, square(false).overlap(List.of()));
    }
}
