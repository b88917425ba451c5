package org.micropotts.plugins.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.when;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.api.output.RunResult;

class SummaryOutputTest {
    private static JsonObject parse(Map<String, byte[]> files) {
        return new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(FakeRun.text(files, "summary.json"), JsonObject.class);
    }

    @Test
    void fixedNamesHoldPlainNumbersAndErrorsAreSiblings() throws IOException {
        JsonObject summary = parse(FakeRun.filesOf(new SummaryOutput(), FakeRun.run()));
        assertEquals(1, summary.get("format").getAsInt());
        assertEquals(Long.MAX_VALUE, summary.get("seed").getAsLong());
        assertEquals(30_000_000_000L, summary.get("attempts").getAsLong());
        assertEquals(531.25, summary.get("area_um2").getAsDouble());
        assertEquals(0.42, summary.get("area_um2_se").getAsDouble());
        assertTrue(summary.get("perimeter_um_se").isJsonNull());
        JsonObject arc = summary.getAsJsonArray("arcs").get(0).getAsJsonObject();
        assertEquals(10, arc.get("radius_um").getAsDouble());
        assertEquals(3, arc.get("elastic_tension_nN").getAsDouble());
        assertEquals(10, arc.get("tension_nN").getAsDouble());
        assertEquals("[[-8,-12],[8,-12]]", arc.get("anchors_um").toString());
        JsonObject traction = summary.getAsJsonObject("traction");
        assertEquals(8 * Math.PI, traction.get("total_nN").getAsDouble(), 1e-3);
        assertEquals(0.6 * 8 * Math.PI, traction.getAsJsonArray("net_nN").get(1).getAsDouble(), 1e-3);
        assertEquals(12.5, traction.get("strain_energy_fJ").getAsDouble());
    }

    @Test
    void aDetachedCellHasTheUsualKeys() throws IOException {
        RunResult run = FakeRun.detached();
        String warning = "a \"quoted\" \\ cause\n\u0001";
        when(run.cell().warnings()).thenReturn(List.of(warning));
        JsonObject summary = parse(FakeRun.filesOf(new SummaryOutput(), run));
        assertEquals(warning, summary.getAsJsonArray("warnings").get(0).getAsString());
        assertEquals(0, summary.getAsJsonObject("traction").get("total_nN").getAsDouble());
        assertEquals(0, summary.getAsJsonArray("arcs").size());
    }

    @Test
    void theNumbersOfTheCellSurviveAFailedGel() {
        RunResult run = FakeRun.run();
        when(run.strainEnergy()).thenThrow(new InputException("the load does not fit"));
        Map<String, byte[]> files = new TreeMap<>();
        assertThrows(InputException.class, () -> new SummaryOutput().write(run, FakeRun.into(files)));
        assertEquals(531.25, parse(files).get("area_um2").getAsDouble());
        assertFalse(parse(files).has("displacement"));
    }
}
