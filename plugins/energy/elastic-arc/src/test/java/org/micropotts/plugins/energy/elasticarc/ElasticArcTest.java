package org.micropotts.plugins.energy.elasticarc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;

class ElasticArcTest {
    private final TermContext context = mock(TermContext.class);

    private double energy(ElasticArc parameters, double length, double span) {
        ArcMeasures arc = mock(ArcMeasures.class);
        when(arc.length()).thenReturn(length);
        when(arc.span()).thenReturn(span);
        return parameters.create(context).energy(arc);
    }

    @Test
    void restsAtItsRatioOfTheSpan() {
        assertEquals(5, energy(new ElasticArc(100.0, null, 1), 11, 10), 1e-12);
        assertEquals(25, energy(new ElasticArc(100.0, null, 0.8), 10, 10), 1e-12);
    }

    @Test
    void lengthIsRigidityOverSurfaceTension() {
        when(context.tensionsOfRoundCell(anyDouble())).thenReturn(new Tensions(0.5, 10, 0));
        assertEquals(5, energy(new ElasticArc(null, 200.0, 1), 11, 10), 1e-12);
    }

    @Test
    void lengthNeedsAConstantSurfaceTension() {
        when(context.tensionsOfRoundCell(anyDouble())).thenAnswer(call -> new Tensions(call.getArgument(0), 10, 0));
        ElasticArc byLength = new ElasticArc(null, 200.0, 1);
        assertEquals(
                "length",
                assertThrows(ParameterException.class, () -> byLength.create(context))
                        .key());
    }
}
