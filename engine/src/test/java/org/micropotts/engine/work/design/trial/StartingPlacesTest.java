package org.micropotts.engine.work.design.trial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.TestModel;

class StartingPlacesTest {
    @Test
    void laterPlacesAreTheFurthestEndsOfThePattern() {
        Model bar = new TestModel()
                .on(TestModel.pattern(new Bounds(-20, -1, 20, 1), (x, y) -> Math.abs(x) < 20 && Math.abs(y) < 1))
                .lattice(0.3, 60.0)
                .cell(4, new Position.At(new Point(-10, 0)))
                .build()
                .model();
        assertArrayEquals(
                new double[] {-10, 20, 5, -20},
                IntStream.range(0, 4)
                        .mapToDouble(place -> StartingPlaces.of(bar, place, 1).x())
                        .toArray(),
                0.5);
    }
}
