package org.micropotts.engine.model.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;

class SideBySideTest {
    private static final double GAP = 10;
    private static final double SPACING = 0.3;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void nearCellsKeepTheirPlacesAndFarOnesComeCloseWithoutTouching(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Bounds> cells = new ArrayList<>();
        for (int pair = 0; pair < 25; pair++) {
            Point centre = new Point(random.nextDouble(-3000, 3000), random.nextDouble(-3000, 3000));
            cells.add(Boxes.around(centre, 12, 8));
            cells.add(Boxes.around(centre.plus(new Point(25, 0).rotated(random.nextDouble(7))), 8, 12));
        }
        SideBySide layout = SideBySide.of(cells, GAP, SPACING).centred(SPACING);

        for (int pair = 0; pair < 25; pair++) {
            assertSame(
                    layout.groupAt(cells.get(2 * pair).centre()),
                    layout.groupAt(cells.get(2 * pair + 1).centre()));
        }
        for (SideBySide.Group group : layout.groups()) {
            assertEquals(0, Math.IEEEremainder(group.shift().x(), SPACING), 1e-9);
            assertEquals(0, Math.IEEEremainder(group.shift().y(), SPACING), 1e-9);
            assertEquals(
                    1,
                    layout.groups().stream()
                            .filter(other -> Boxes.overlap(group.placed().grown(GAP - SPACING), other.placed()))
                            .count());
        }
        assertTrue(Boxes.holds(Boxes.around(new Point(0, 0), 300, 300), layout.bounds()));
    }

    @Test
    void aCellBetweenTwoGroupsJoinsThem() {
        List<Bounds> cells = Stream.of(0, 40, 20)
                .map(x -> Boxes.around(new Point(x, 0), 6, 6))
                .toList();
        assertEquals(
                SideBySide.inPlace(new Bounds(-6, -6, 46, 6)).bounds(),
                SideBySide.of(cells, GAP, SPACING).bounds());
        assertEquals(
                2, SideBySide.of(cells.subList(0, 2), GAP, SPACING).groups().size());
    }
}
