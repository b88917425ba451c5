package org.micropotts.plugins.output.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.Estimate;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "1.5, 1.5",
        "-0.00012345678, -0.0001234568",
        "9.99999999, 10",
        "123456789012, 123456789012",
        "1e-30, 1E-30",
        "100, 100",
        "1.05, 1.05"
    })
    void sevenDigits(double value, String text) {
        assertEquals(text, Numbers.significant(value, 7));
    }

    @Test
    void anyNumberReadsBackToItsDigits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-40, 40));
            int digits = random.nextInt(1, 13);
            assertEquals(
                    value,
                    Double.parseDouble(Numbers.significant(value, digits)),
                    0.501 * Math.pow(10, 1 - digits) * Math.abs(value));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "12.3456, 0.42, 12.3 ± 0.4",
        "12.3456, 0.013, 12.346 ± 0.013",
        "-1234.5, 31, −1235 ± 31",
        "12.3456, NaN, 12.3",
        "NaN, 1, –"
    })
    void aMeanEndsWhereItsErrorDoes(double mean, double error, String text) {
        assertEquals(text, Numbers.readable(new Estimate(mean, error)));
    }
}
