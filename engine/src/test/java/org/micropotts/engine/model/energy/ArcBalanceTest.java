package org.micropotts.engine.model.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.Tensions;

class ArcBalanceTest {
    private static OptionalDouble radius(double surface, double line, double rigidity, double span) {
        ArcTerm fibre = arc -> rigidity / (2 * arc.span()) * Math.pow(arc.length() - arc.span(), 2);
        return ArcBalance.radius(
                new Energy(null, List.of(new NamedTerm<>("arc", fibre))), new Tensions(surface, line, 0), span);
    }

    @ParameterizedTest
    @CsvSource({
        "0.6, 10, 2000, 33, 60.07",
        "0.83, 2.3, 40, 10, 7.435",
        "0.83, 2.3, 40, 20, 11.875",
        "0.83, 2.3, 40, 30, 16.195",
        "0.5, 10, 0, 39.9, 20"
    })
    void solvesEquationOne(double surface, double line, double rigidity, double span, double radius) {
        assertEquals(radius, radius(surface, line, rigidity, span).orElseThrow(), 1e-4 * radius);
    }

    @Test
    void simpleTensionSpansNoMoreThanTheDiameter() {
        assertTrue(radius(0.5, 10, 0, 40.1).isEmpty());
    }
}
