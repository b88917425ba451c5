package org.micropotts.plugins.pattern.presets;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.only;
import static org.mockito.Mockito.verify;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

class PresetsTest {
    private static final double ROOT3 = Math.sqrt(3);
    private static final Point ORIGIN = new Point(0, 0);

    private static final Notes UNHEARD = new Notes() {
        @Override
        public void derived(String name, double value, String unit) {}

        @Override
        public void inform(String message) {}

        @Override
        public void warn(String message) {}
    };

    static Stream<Arguments> closedForms() {
        double arm = (30 - 2.5) / ROOT3;
        // The part of a stem of width 5 that lies within a half ring's inner radius of 10.
        double stemInBow = 2.5 * Math.sqrt(100 - 6.25) + 100 * Math.asin(0.25);
        return Stream.of(
                arguments(new Disc(30), 30, 30, PI * 225),
                arguments(new Ring(30, 5.0), 30, 30, PI * 125),
                arguments(new Square(30, 20.0), 30, 20, 600),
                arguments(new Triangle(40, null), 40, 20 * ROOT3, 400 * ROOT3),
                arguments(new RectangularFrame(30, null, 5.0), 30, 30, 500),
                arguments(new Pacman(30, 90), 30, 15 + 15 / Math.sqrt(2), 0.75 * PI * 225),
                arguments(new Crossbow(30, null, 5.0), 30, 30, PI * 125 / 2 + stemInBow + 75),
                arguments(new LetterT(30, null, 5.0, 0), 30, 30, 275),
                arguments(new LetterT(30, null, 5.0, 0.001), 30, 30, 275),
                arguments(new LetterY(30, 5.0), 30, 1.5 * arm + 1.25 * ROOT3, 15 * arm - 25 * ROOT3 / 4),
                arguments(new LetterH(30, null, 5.0), 30, 30, 400),
                arguments(new LetterV(46, null), 46, 23 * ROOT3, (46 * 46 - 33 * 33) * ROOT3 / 4),
                arguments(new LetterU(30, 20.0, 5.0), 30, 20, 300),
                arguments(new LetterL(30, null, 5.0), 30, 30, 275),
                arguments(new Diamonds(40, 90, 2, 8.0), 40, 90, 2000 - 40),
                arguments(new HollowDiamonds(30, 40, 1, null, 6.0), 30, 40, 450),
                arguments(new Dumbbell(10, 8, 3), 28, 10, 224),
                arguments(new Dumbbell(10, 8, 0), 28, 10, 200),
                arguments(new Dots(3, 2, 6, 4), 16, 10, 6 * PI * 4));
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void sizeAndAreaFollowTheGeometry(Pattern pattern, double width, double height, double area) {
        Region region = pattern.region(UNHEARD);
        Bounds bounds = region.bounds().orElseThrow();
        assertEquals(width, bounds.width(), 1e-6);
        assertEquals(height, bounds.height(), 1e-6);
        assertEquals(area, area(region), 0.005 * area);
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void mirrorSymmetryHoldsOnTheLattice(Pattern pattern) {
        Region region = pattern.region(UNHEARD);
        Point centre = region.bounds().orElseThrow().centre();
        int differences = 0;
        for (int i = 0; i < 160; i++) {
            for (int j = -320; j < 320; j++) {
                double x = (i + 0.5) * 0.15;
                double y = centre.y() + (j + 0.5) * 0.15;
                differences += region.contains(centre.x() + x, y) == region.contains(centre.x() - x, y) ? 0 : 1;
            }
        }
        assertEquals(pattern instanceof LetterL, differences > 0);
    }

    @Test
    void openPatternsOpenUpwards() {
        for (Pattern pattern : List.of(
                new LetterU(30, null, null), new LetterV(46, null), new Pacman(30, 90), new LetterY(30, null))) {
            Region region = pattern.region(UNHEARD);
            Bounds bounds = region.bounds().orElseThrow();
            assertFalse(region.contains(bounds.centre().x(), bounds.minY() + 1), pattern.toString());
            assertTrue(region.contains(bounds.centre().x(), bounds.maxY() - 1), pattern.toString());
        }
    }

    @Test
    void aDumbbellsBridgeJoinsTheMiddlesAndIsNoWiderThanTheIslands() {
        Region region = new Dumbbell(10, 8, 3).region(UNHEARD);
        Point centre = region.bounds().orElseThrow().centre();
        for (int side : new int[] {-1, 1}) {
            assertTrue(region.contains(centre.x(), centre.y() + side * 1.4));
            assertFalse(region.contains(centre.x(), centre.y() + side * 1.6));
        }
        assertEquals(
                "bridge-width",
                assertThrows(ParameterException.class, () -> new Dumbbell(10, 8, 11))
                        .key());
    }

    @Test
    void aStripeEndsOnlyAtItsSidesAndAUniformSubstrateNowhere() {
        Region stripe = new Stripe(12).region(UNHEARD);
        Region uniform = new Uniform().region(UNHEARD);
        assertTrue(stripe.bounds().isEmpty() && uniform.bounds().isEmpty());
        for (int side : new int[] {-1, 1}) {
            assertTrue(stripe.contains(side * 1e6, side * 6));
            assertFalse(stripe.contains(0, side * 6.01));
            assertTrue(uniform.contains(side * 1e6, side * 1e6));
        }
    }

    @Test
    void aPolygonOfManyCornersHasItsArea() {
        List<Point> corners = IntStream.range(0, 2000)
                .mapToObj(i -> new Point(5, 0).rotated(i * PI / 1000))
                .toList();
        assertEquals(25 * PI, area(new PolygonRegion(corners)), 0.1);
    }

    @Test
    void linesThatFillThePatternAreRefused() {
        Pattern frame = new RectangularFrame(30, null, 15.0);
        assertEquals(
                "line-width",
                assertThrows(ParameterException.class, () -> frame.region(UNHEARD))
                        .key());
    }

    @Test
    void aCrossbowLowerThanItsBowIsRefused() {
        Pattern crossbow = new Crossbow(30, 10.0, null);
        assertEquals(
                "height",
                assertThrows(ParameterException.class, () -> crossbow.region(UNHEARD))
                        .key());
    }

    @Test
    void shapesAddAndSubtractWhereTheyAre() {
        ShapeEntry plate =
                new ShapeEntry(null, null, new ShapeEntry.Rectangle(new Point(50, 0), 10, 20, 90), null, null);
        ShapeEntry hole = new ShapeEntry(null, new ShapeEntry.Round(new Point(55, 0), null, 4.0), null, null, null);
        ShapeEntry line = new ShapeEntry(
                null,
                null,
                null,
                new ShapeEntry.ThickLine(List.of(ORIGIN, new Point(6, 8)), 2, ShapeEntry.Ends.ROUND),
                null);
        ShapeEntry triangle =
                new ShapeEntry(List.of(new Point(20, 0), new Point(30, 0), new Point(20, 6)), null, null, null, null);
        Region region = new CombinedShapes(List.of(plate, line, triangle), List.of(hole)).region(UNHEARD);
        assertEquals(200 - 4 * PI + 20 + PI + 30, area(region), 1);
        assertTrue(region.contains(41, 4));
        assertFalse(region.contains(55, 1));
        assertThrows(ParameterException.class, () -> new ShapeEntry(null, null, null, null, null));
    }

    @Test
    void linesOfNanometresAreDoubted() {
        Notes notes = mock(Notes.class);
        new Ring(30, 0.05).region(notes);
        verify(notes, only()).warn(startsWith("Lines of 0.0500 µm"));
    }

    @Test
    void aCutThatMissesEverythingIsReported() {
        ShapeEntry near =
                new ShapeEntry(List.of(new Point(0, 0), new Point(9, 0), new Point(0, 9)), null, null, null, null);
        ShapeEntry far =
                new ShapeEntry(List.of(new Point(20, 0), new Point(29, 0), new Point(20, 9)), null, null, null, null);
        Notes notes = mock(Notes.class);
        new CombinedShapes(List.of(near), List.of(near, far)).region(notes);
        verify(notes, only()).warn(startsWith("subtract.1 "));
    }

    /** Samples beyond the bounds too, at a step that no edge is a multiple of. */
    private static double area(Region region) {
        Bounds box = region.bounds().orElseThrow().grown(1);
        double step = 0.2 / Math.E;
        long inside = 0;
        for (int row = 0; row * step < box.height(); row++) {
            for (int column = 0; column * step < box.width(); column++) {
                double jitter = (column * 0.618 + row * 0.414) % 1;
                inside += region.contains(box.minX() + (column + jitter) * step, box.minY() + (row + jitter) * step)
                        ? 1
                        : 0;
            }
        }
        return inside * step * step;
    }
}
