package org.micropotts.engine.tfm.gel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.micropotts.engine.tfm.gel.GaussianLoads.BALANCED;
import static org.micropotts.engine.tfm.gel.GaussianLoads.HALF_SPACE;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.Quantity;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.model.traction.TractionIntegrals;

class GelChainTest {
    private static final Grid GRID = new Grid(-30, -25, 1, 61, 50);
    private final Gel gel = mock(Gel.class);

    private GelChain chain(Microscope microscope, long seed) {
        return new GelChain(BALANCED.traction(GRID), gel, microscope, seed, Progress.SILENT);
    }

    @Test
    void balancingLeavesNoForceOrTorqueAndLoadsNoNewPoint() {
        VectorField balanced = TractionIntegrals.balanced(Fields.of(
                GRID, at -> at.x() > 0 ? new Point(0, 0) : new Point(1 + at.y(), 2)));
        VectorField turn = Fields.of(GRID, at -> new Point(-at.y(), at.x()));
        assertEquals(0, new SummedTraction(balanced).net().length(), 1e-8);
        assertEquals(0, TractionIntegrals.strainEnergy(balanced, turn), 1e-6);
        assertEquals(0, balanced.at(new Point(5, 5)).length());
    }

    @Test
    void noiseFollowsTheSeedOnTheGridOfTheBeads() {
        when(gel.layer()).thenReturn(HALF_SPACE);
        when(gel.displace(any(), any())).thenReturn(BALANCED.displacement(GRID));
        Microscope microscope = new Microscope(new Quantity(Double.NaN, false, "gcv"), 2, 0.01);
        Reconstruction found = chain(microscope, 1).reconstruction();
        assertEquals(new Grid(-30, -24.5, 2, 31, 25), found.field().grid());
        assertEquals(found.totalForce(), chain(microscope, 1).reconstruction().totalForce());
        assertNotEquals(
                found.totalForce(), chain(microscope, 2).reconstruction().totalForce());
    }

    @Test
    void aFailedGelIsNotSolvedAgain() {
        when(gel.displace(any(), any())).thenThrow(new InputException("no fit"));
        GelChain chain = chain(Microscope.IDEAL, 1);
        assertSame(
                assertThrows(InputException.class, chain::displacement),
                assertThrows(InputException.class, chain::strainEnergy));
        verify(gel).displace(any(), any());
    }

    @Test
    void aDisplacementThatIsNotFiniteIsRefused() {
        when(gel.displace(any(), any())).thenReturn(Fields.of(GRID, at -> new Point(at.x() == 0 ? Double.NaN : 0, 0)));
        assertThrows(IllegalStateException.class, chain(Microscope.IDEAL, 1)::displacement);
    }
}
