package org.micropotts.plugins.energy.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputFile;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.Place;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.WholeCellTerm;

class FormulaTest {
    private record Cell(double area, double perimeter, double adhesiveArea, long sweep, double time)
            implements CellMeasures {}

    private record Span(double length, double span, long sweep, double time) implements ArcMeasures {}

    private record Spot(double x, double y, boolean adhesive, long sweep, double time) implements Place {}

    private static final Cell CELL = new Cell(100, 40, 60, 7, 14);

    private final TermContext context = mock(TermContext.class);

    private static Formula energy(String text) {
        return new Formula(text, null, null, Map.of("k", 2.0, "λ0", 3.0), null, null, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            k * (perimeter - λ0)^2; 2738
            area - perimeter - adhesive_area; 0
            adhesive-area + adhesiveArea; 120
            area / k / 5; 10
            -2^2; -4
            -k^2; -4
            2^3^2; 512
            area * k^-2 * 3; 75
            2^-k^2; 0.0625
            3 - -area; 103
            010 + .5 + 1e-1; 10.6
            k·area² − 2**3; 19992
            1/2 * area; 50
            if(time >= 14 && sweep < 8, area, 0); 100
            if(area < 0, sqrt(-area), 5); 5
            max(1, area, 3) + min(k, 9) + step(-1) + abs(-1); 103
            log(e) + cos(pi) + sqrt(area); 10
            -area % 30; 20
            """)
    void arithmeticIsThatOfMathematics(String text, double value) {
        assertEquals(value, ((WholeCellTerm) energy(text).create(context)).energy(CELL), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 area | at 'area'
            0,5 * area | at ',5 * area'
            area * (0,5) | decimals take a point
            k(area - 1) | write *
            2(area - 1) | write *
            (area | brackets
            area) | brackets
            area * | incomplete
            "" | incomplete
            area; perimeter | one formula
            aera | unknown name 'aera'
            area * span | write a term for each
            sqrt(area, 2) | does not take 2
            1 < area < 2 | do not chain
            area * (1 / 0) | Infinity
            grey | give an image
            exit(1) | unknown function
            java.lang.System.exit(1) | cannot be read
            area = 'text' | cannot be read
            """)
    void faultsAreNamed(String text, String cause) {
        String message =
                assertThrows(ParameterException.class, () -> energy(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void anyTextGivesATermOrAMessage() {
        String[] pieces = {"area", "k", "2", "(", ")", ",", "-", "+", "*", "^", "<", "max", "if", " ", ";", "()"};
        SplittableRandom random = new SplittableRandom(4);
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                assertEquals(text, energy(text).energy());
                accepted++;
            } catch (ParameterException refusal) {
                assertEquals("energy", refusal.key());
            }
        }
        assertTrue(accepted > 100);
        assertEquals(
                100,
                ((WholeCellTerm) energy("(".repeat(990) + "area" + ")".repeat(990))
                                .create(context))
                        .energy(CELL));
        assertThrows(ParameterException.class, () -> energy("-".repeat(100_000) + "area"));
    }

    @Test
    void theVariablesDecideTheKind() {
        assertEquals(4, ((ArcTerm) energy("k * (length - span)").create(context)).energy(new Span(12, 10, 0, 0)));
        FieldTerm field = (FieldTerm)
                new Formula(null, "x - 2 * y + adhesive", null, Map.of(), null, null, false).create(context);
        assertEquals(-2, field.density(new Spot(1, 2, true, 0, 0)));
        assertFalse(field.exertsTraction());
        verify(context).warn(contains("λ0"));
        assertThrows(ParameterException.class, () -> new Formula(null, "area", null, Map.of(), null, null, true));
        assertThrows(
                ParameterException.class, () -> new Formula("area", null, null, Map.of("area", 1.0), null, null, true));
    }

    @Test
    void theClockIsReadExactlyIfItIsNamed() {
        CellMeasures cell = mock(CellMeasures.class);
        assertEquals(0, ((WholeCellTerm) energy("k * area").create(context)).energy(cell));
        verify(cell, never()).time();
        verify(cell, never()).sweep();
        assertEquals(0, ((WholeCellTerm) energy("if(area > 5, time, 0)").create(context)).energy(cell));
        verify(cell).time();
    }

    @Test
    void anImageLiesCentredAndUnmirrored() {
        GreyImage image = mock(GreyImage.class);
        when(image.width()).thenReturn(3);
        when(image.height()).thenReturn(2);
        when(image.pixelSize()).thenReturn(OptionalDouble.empty());
        when(image.grey(anyInt(), anyInt()))
                .thenAnswer(call -> 0.1 * call.<Integer>getArgument(0) + 0.5 * call.<Integer>getArgument(1));
        InputFile file = mock(InputFile.class);
        when(file.image(0)).thenReturn(image);
        FieldTerm field = (FieldTerm) new Formula(null, "10 * grey", null, Map.of(), file, 2.0, true).create(context);
        assertEquals(1.5, field.density(new Spot(1, -1, true, 0, 0)), 1e-12);
        assertEquals(7, field.density(new Spot(50, 50, true, 0, 0)), 1e-12);
        when(image.grey(2, 1)).thenReturn(Double.NaN);
        assertEquals(0, field.density(new Spot(50, 50, true, 0, 0)), "NaN is background");
        verify(context, never()).warn(anyString());
        when(image.white()).thenReturn(65_535.0);
        when(image.grey(anyInt(), anyInt())).thenReturn(4095 / 65_535.0);
        new Formula(null, "grey", null, Map.of(), file, 2.0, true).create(context);
        verify(context).warn(contains("at most 0.062"));
        Formula unscaled = new Formula(null, "grey", null, Map.of(), file, null, true);
        assertEquals(
                "pixel-size",
                assertThrows(ParameterException.class, () -> unscaled.create(context))
                        .key());
    }
}
