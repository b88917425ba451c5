package org.micropotts.plugins.energy.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.measure.CellState;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Traction;

class FormulaMeasureTest {
    private final CellState cell = mock(CellState.class);

    private double value(String formula) {
        return new FormulaMeasure(formula, Map.of()).of(cell);
    }

    @Test
    void aSquareHasTheRoundnessOfAQuarterOfPi() {
        when(cell.area()).thenReturn(100.0);
        when(cell.perimeter()).thenReturn(40.0);
        assertEquals(Math.PI / 4, value("4 * pi * area / perimeter^2"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "centroid_x, 3",
        "centroid_y, -4",
        "aspect_ratio, 1.5",
        "orientation, 0.25",
        "force, 80",
        "arc_count, 2",
        "arc_span, 12",
        "arc_radius, 6",
        "sweep, 7",
        "time, 14"
    })
    void eachNameReadsItsOwnQuantity(String name, double expected) {
        Traction traction = mock(Traction.class);
        when(traction.total()).thenReturn(new Estimate(80, 1));
        when(cell.traction()).thenReturn(traction);
        when(cell.centroid()).thenReturn(new Point(3, -4));
        when(cell.aspectRatio()).thenReturn(1.5);
        when(cell.orientation()).thenReturn(0.25);
        when(cell.sweep()).thenReturn(7L);
        when(cell.time()).thenReturn(14.0);
        when(cell.arcs())
                .thenReturn(List.of(
                        new Arc(new Point(0, 0), new Point(12, 0), Math.PI / 2),
                        new Arc(new Point(0, 0), new Point(0, 5), 0.1)));
        assertEquals(expected, value(name), 1e-12);
    }

    @Test
    void aCellWithoutArcsHasNoRadius() {
        assertEquals(Double.NaN, value("arc_radius"));
    }

    @Test
    void measuresThatDifferOnlyInAConstantKeepTheirOwn() {
        when(cell.area()).thenReturn(100.0);
        assertEquals(200, new FormulaMeasure("k * area", Map.of("k", 2.0)).of(cell));
        assertEquals(300, new FormulaMeasure("k * area", Map.of("k", 3.0)).of(cell));
    }

    @Test
    void anUnusedConstantAndTheVariablesOfTermsAreRefused() {
        assertEquals(
                "constants.k",
                assertThrows(ParameterException.class, () -> new FormulaMeasure("area", Map.of("k", 2.0)))
                        .key());
        assertEquals(
                "value",
                assertThrows(ParameterException.class, () -> value("curvature")).key());
    }
}
