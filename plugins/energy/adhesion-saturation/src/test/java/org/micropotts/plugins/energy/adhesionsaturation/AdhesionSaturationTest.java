package org.micropotts.plugins.energy.adhesionsaturation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.AdditionalMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.WholeCellTerm;
import org.mockito.ArgumentMatchers;

class AdhesionSaturationTest {
    private final TermContext context = mock(TermContext.class);

    @ParameterizedTest
    @CsvSource({"1700, 530.05", "1200, 391.80"})
    void findsThePapersReferenceArea(double spreadArea, double referenceArea) {
        when(context.tensionsOfRoundCell(spreadArea)).thenReturn(new Tensions(0.7, 10, 0));
        WholeCellTerm term = new AdhesionSaturation(20.0, spreadArea, null, null).create(context);
        verify(context)
                .derived(ArgumentMatchers.eq("reference-area"), eq(referenceArea, 0.005), ArgumentMatchers.eq("um^2"));

        CellMeasures halfSaturated = mock(CellMeasures.class);
        when(halfSaturated.adhesiveArea()).thenReturn(referenceArea);
        assertEquals(-20 * referenceArea / 2, term.energy(halfSaturated), 0.1);
    }

    @Test
    void refusesAnAdhesionThatCannotSpreadTheCell() {
        when(context.tensionsOfRoundCell(1200)).thenReturn(new Tensions(0.7, 10, 0));
        AdhesionSaturation weak = new AdhesionSaturation(1.2, 1200.0, null, null);
        assertEquals(
                "density",
                assertThrows(ParameterException.class, () -> weak.create(context))
                        .key());
    }

    @Test
    void takesOnePairOfParameters() {
        assertThrows(ParameterException.class, () -> new AdhesionSaturation(20.0, null, null, 400.0));
    }
}
