package org.micropotts.engine.input.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.InputException;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0.15            | um        | 0.15
                    150 nm          | um        | 0.15
                    0,15 µm         | um        | 0.15
                    .15μm           | um        | 0.15
                    0.15 um/px      | um        | 0.15
                    30 microns      | um        | 30
                    0.03 mm         | um        | 30
                    1200 µm²        | um^2      | 1200
                    1200 um2        | um^2      | 1200
                    1.2e-9 m**2     | um^2      | 1200
                    0.7 mN/m        | nN/um     | 0.7
                    0.7 nN µm⁻¹     | nN/um     | 0.7
                    0.7 mJ/m^2      | nN/um     | 0.7
                    700 pN / um     | nN/um     | 0.7
                    0.7 dyn/cm      | nN/um     | 0.7
                    5kPa            | kPa       | 5
                    5 KPA           | kPa       | 5
                    5000 Pa         | kPa       | 5
                    5 nN/um^2       | kPa       | 5
                    0.005 MPa       | kPa       | 5
                    2 fJ            | nN*um     | 2
                    2 nN·µm         | nN*um     | 2
                    3e-8            | um^2/Pa^2 | 3e-8
                    3×10^-8         | um^2/Pa^2 | 3e-8
                    0.03 um^2/kPa^2 | um^2/Pa^2 | 3e-8
                    1.5 min         | s         | 90
                    60 1/min        | 1/s       | 1
                    4 nN/(um*s)     | nN/um/s   | 4
                    −30°            | deg       | -30
                    010             | nN        | 10
                    5 %             | ''        | 0.05
                    0,125           | ''        | 0.125
                    3 mol           | mol       | 3
                    """)
    void convertsWithoutRounding(String text, String unit, double expected) {
        assertEquals(expected, Units.parse(text, unit));
    }

    @Test
    void convertsRadians() {
        assertEquals(90, Units.parse(Math.PI / 2 + " rad", "deg"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    10 um      | nN   | wrong unit 'um'; expected nN
                    10 nN/um   | nN   | wrong unit
                    10 parsec  | um   | unknown unit 'parsec'
                    200 px     | um   | unknown unit 'px'
                    5 mpa      | kPa  | unknown unit
                    5 MM       | um   | unknown unit
                    1 nN       | ''   | without a unit
                    .nan       | nN   | finite
                    -.inf      | nN   | finite
                    1e999      | nN   | finite
                    1,200 um^2 | um^2 | write 1200 or 1.200
                    1 200      | um^2 | thousands
                    1,200.5    | um^2 | ambiguous
                    1.200,5    | um^2 | thousands
                    1:30       | s    | unknown unit
                    0x10       | um   | unknown unit
                    3 1        | ''   | plain number
                    no         | nN   | expected a number in nN
                    """)
    void refusesWithTheCause(String text, String unit, String cause) {
        String message = assertThrows(InputException.class, () -> Units.parse(text, unit))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void readsWholeNumbersExactly() {
        assertEquals(Long.MAX_VALUE, Units.whole("9223372036854775807", ""));
        assertEquals(20_000, Units.whole("2e4", ""));
        assertThrows(InputException.class, () -> Units.whole("2.5", ""));
        assertThrows(InputException.class, () -> Units.whole("1e30", ""));
    }

    @Test
    void readsBackWhatItWrites() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertEquals(value, Units.parse(Units.format(value, "nN/um"), "nN/um"));
        }
    }
}
