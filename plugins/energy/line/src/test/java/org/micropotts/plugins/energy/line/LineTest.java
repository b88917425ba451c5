package org.micropotts.plugins.energy.line;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.CellMeasures;

class LineTest {
    private record Rectangle(double width, double height, double adhesiveArea, long sweep, double time)
            implements CellMeasures {
        @Override
        public double area() {
            return width * height;
        }

        @Override
        public double perimeter() {
            return 2 * (width + height);
        }
    }

    @Test
    void stretchingARectangleWorksAgainstItsTwoLongSides() {
        Line line = new Line(10);
        assertEquals(400, line.energy(new Rectangle(15, 5, 0, 0, 0)), 1e-12);
        assertEquals(400 + 2 * 10 * 3, line.energy(new Rectangle(18, 5, 30, 500, 50)), 1e-12);
    }
}
