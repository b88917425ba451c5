package org.micropotts.plugins.energy.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.JunctionMeasures;

class ContactTest {
    private record Shared(double length, String ownType, String otherType, long sweep, double time)
            implements JunctionMeasures {}

    private static double energy(Contact contact, double length) {
        return contact.energy(new Shared(length, "", "", 0, 0));
    }

    @Test
    void eachLengthOfJunctionGainsTheAdhesion() {
        assertEquals(-70, energy(new Contact(10, null, null), 7), 1e-12);
        assertEquals(21, energy(new Contact(-3, null, null), 7), 1e-12);
    }

    @Test
    void aSaturatingContactStartsWithItsAdhesionAndHasHalfItsEnergyAtTheSaturationLength() {
        Contact contact = new Contact(30, 15.0, null);
        assertEquals(-30, energy(contact, 1e-6) / 1e-6, 1e-5);
        assertEquals(-30 * 15 / 2.0, energy(contact, 15), 1e-12);
        assertEquals(-30 * 15, energy(contact, 1e9), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "a b, a, b, -10",
        "a b, b, a, -10",
        "a b, a, a, 0",
        "a b, b, c, 0",
        "a, a, a, -10",
        "a, a, b, 0",
        "a, b, b, 0"
    })
    void itActsOnlyBetweenItsTypesInEitherOrder(String between, String own, String other, double energy) {
        Contact contact = new Contact(10, null, List.of(between.split(" ", -1)));
        assertEquals(energy, contact.energy(new Shared(1, own, other, 0, 0)));
    }

    @Test
    void itTakesOneOrTwoTypes() {
        for (List<String> types : List.of(List.<String>of(), List.of("a", "b", "c"))) {
            assertEquals(
                    "between",
                    assertThrows(ParameterException.class, () -> new Contact(10, null, types))
                            .key());
        }
    }
}
