package org.micropotts.plugins.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.figure.Plot;

class ReportOutputTest {
    private static Document page(Map<String, byte[]> files) {
        return Jsoup.parse(FakeRun.text(files, "report.html"));
    }

    @Test
    void thePageHasEveryPartAndRefersToNothingElse() throws IOException {
        Document page = page(FakeRun.filesOf(new ReportOutput(), FakeRun.run()));
        assertEquals(
                List.of("Shape", "Spreading", "Forces", "Line profiles", "Parameters"),
                page.select("h2").eachText());
        assertEquals(3, page.select(".frames > g").size());
        assertTrue(page.select("figure > svg")
                .eachAttr("aria-label")
                .containsAll(List.of(
                        "Radius R (µm) against Span d (µm)",
                        "Traction (Pa)",
                        "Displacement (µm)",
                        "Reconstructed traction (Pa)")));
        assertEquals(
                List.of("1", "16.00 ± 0.02", "10.0 ± 0.2", "10.2", "3.00 ± 0.10", "10.00 ± 0.10"),
                page.select("tbody").first().select("td").eachText());
        assertEquals(0, page.select("[src], [href], link").size());
        assertTrue(page.select("image").eachAttr("xlink:href").stream()
                .allMatch(link -> link.startsWith("data:image/png")));
        assertFalse(page.select("path").toString().matches("(?s).*(NaN|Infinity).*"));
    }

    @Test
    void usersTextStaysText() throws IOException {
        String text = "</pre></title><script>alert('x')</script><b id=\"mark\">&amp;";
        RunResult run = FakeRun.run();
        when(run.title()).thenReturn(text);
        when(run.scenario()).thenReturn(text);
        when(run.parameters()).thenReturn(Map.of(text, text));
        when(run.cell().warnings()).thenReturn(List.of(text));
        Document page = page(FakeRun.filesOf(new ReportOutput(), run));
        assertEquals(1, page.select("script").size());
        assertEquals(0, page.select("#mark").size());
        assertEquals(List.of(text, text, text), page.select("h1, .warning, pre").eachText());
        Plot plot = new Plot(text, text).line(text, Colours.INK, new double[] {1}, new double[] {1});
        assertEquals(
                0, Jsoup.parse(plot.picture().svg()).select("#mark, script").size());
    }

    @Test
    void aFailedGelIsNamedOnThePageAndStillFailsTheRun() {
        RunResult run = FakeRun.run();
        when(run.displacement()).thenThrow(new InputException("the load does not fit"));
        Map<String, byte[]> files = new TreeMap<>();
        assertThrows(InputException.class, () -> new ReportOutput().write(run, FakeRun.into(files)));
        assertTrue(page(files).select(".warning").text().contains("the load does not fit"));
        assertEquals(1, page(files).select("svg[aria-label=Traction (Pa)]").size());
    }

    @Test
    void aLoneFieldGetsItsFilesAndItsPage() throws IOException {
        FieldResult fields = mock(FieldResult.class);
        when(fields.title()).thenReturn("piv.txt");
        when(fields.notes()).thenReturn(List.of("Read with y down."));
        when(fields.displacement()).thenReturn(Optional.of(FakeRun.DISPLACEMENT));
        Map<String, byte[]> files = new TreeMap<>();
        for (Output output :
                List.of(new TractionOutput(), new DisplacementOutput(), new SummaryOutput(), new ReportOutput())) {
            output.writeFields(fields, FakeRun.into(files));
        }
        assertEquals(
                Set.of(
                        "displacement.csv",
                        "displacement.tif",
                        "displacement.vtk",
                        "displacement.png",
                        "summary.json",
                        "report.html"),
                files.keySet());
        assertTrue(page(files).text().contains("Read with y down."));
        assertTrue(page(files).text().contains("Peak displacement 0.25 µm"));
    }
}
