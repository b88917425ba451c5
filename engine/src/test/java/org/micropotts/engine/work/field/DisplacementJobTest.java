package org.micropotts.engine.work.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputFile;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.SamplePlugins;

class DisplacementJobTest {
    private static ComputedFields displace(UnaryOperator<Point> kilopascals, double young) {
        InputFile file = Dipoles.file(
                "cells/t.csv",
                "x_um,y_um,tx_Pa,ty_Pa\n"
                        + Dipoles.rows(Dipoles.GRID, at -> kilopascals.apply(at).times(1000), ""));
        return new DisplacementJob(
                        file,
                        new ElasticLayer(young, 0.5, 9),
                        SamplePlugins.ALL.get(PluginKind.GEL, "springs"),
                        Map.of("thickness", "2 um"))
                .run(Progress.SILENT);
    }

    /** With G = 2 kPa and h = 2 µm each kPa moves the gel by 1 µm, so two Gaussians of width w store F²/(4π·w²). */
    @Test
    void theGelGetsTheLayerWithItsChangesAndStoresItsStrainEnergy() {
        ComputedFields result = displace(at -> Dipoles.traction(at, 30, 20), 6);
        Point end = new Point(30 - Dipoles.ARM, Dipoles.Y);
        assertEquals(
                Dipoles.traction(end, 30, 20).x(),
                result.displacement().orElseThrow().at(end).x(),
                1e-9);
        assertEquals(20 * 20 / (4 * Math.PI * 1.2 * 1.2), result.strainEnergy().orElseThrow(), 1e-3);
        assertEquals("2 um", result.parameters().get("thickness"));
        assertEquals("t", result.title());
        assertFalse(result.notes().toString().contains("net force"));
        assertEquals(List.of(), Dipoles.warnings(result.notes()));
    }

    @Test
    void aNetForceIsNoted() {
        assertTrue(displace(at -> new Point(0.01, 0), 6).notes().toString().contains("a net force of 20.13 nN"));
    }

    @Test
    void aGelTypedInPascalsGetsAWarning() {
        assertTrue(Dipoles.warnings(
                        displace(at -> Dipoles.traction(at, 30, 20), 0.006).notes())
                .toString()
                .contains("the gel moves"));
    }
}
