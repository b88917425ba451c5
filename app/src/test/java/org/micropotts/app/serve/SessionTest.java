package org.micropotts.app.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.serve.bench.InitialScenario;
import org.micropotts.app.serve.bench.Workbench;
import org.micropotts.app.serve.bench.Workbench.Change;
import org.micropotts.engine.host.scenario.ScenarioDocument;

/** What the page's requests do to the real engine. */
@Timeout(120)
class SessionTest {
    private static final Change STIFFER = new Change(List.of("energy", "area", "tension"), "1 nN/um");

    private Server server;
    private Tab tab;

    @BeforeEach
    void start() throws Exception {
        server = Servers.start(Servers.SMALL_U);
        tab = new Tab(server.address());
    }

    @AfterEach
    void stop() throws IOException {
        tab.close();
        server.close();
    }

    private static boolean isOver(JsonObject snapshot) {
        return !snapshot.get("outcome").isJsonNull();
    }

    private String download(JsonObject frame, String name) throws Exception {
        return tab.post("download", "cell=" + frame.get("id") + "&name=" + name);
    }

    @Test
    void pausesStepsAndMapsLeaveTheResultAsOnTheCommandLine(@TempDir Path folder) throws Exception {
        tab.post("pause", "");
        tab.apply(Servers.SMALL_U.replace("seed: 1, ", "") + "gel: {young: 5 kPa}");
        for (long sweep = 1; sweep <= 3; sweep++) {
            tab.post("step", "");
            JsonObject frame = tab.frameWith(snapshot -> snapshot.get("sweep").getAsLong() > 0);
            assertEquals(sweep, frame.getAsJsonObject("snapshot").get("sweep").getAsLong());
            assertTrue(tab.post("field", "kind=displacement&cell=" + frame.get("id"))
                    .contains("spacing"));
        }
        tab.post("pace", "pace=FULL");
        tab.post("resume", "");
        JsonObject last = tab.frameWith(SessionTest::isOver);
        Cli cli = Cli.in(folder).write("page.yaml", download(last, "scenario.yaml"));
        cli.run("run", "page.yaml", "-o", "out").expect(0);
        assertEquals(cli.read("out/summary.json"), download(last, "summary.json"));
        cli.run("check", "page.yaml", "--export", "pattern.dxf").expect(0);
        assertEquals(cli.read("pattern.dxf"), download(last, "pattern.dxf"));
    }

    @Test
    void aTensionActsOnTheSameCellAndAPatternStartsAnother() throws Exception {
        tab.post("pace", "pace=FULL");
        tab.apply(Servers.SMALL_U);
        JsonObject first = tab.frameWith(SessionTest::isOver);
        tab.apply(Servers.SMALL_U, STIFFER);
        JsonObject second = tab.frameWith(
                snapshot -> isOver(snapshot) && snapshot.get("retuned").getAsBoolean());
        assertEquals(first.get("id"), second.get("id"));
        assertTrue(download(second, "report.html").contains("parameters changed during the run"));
        tab.apply(Servers.SMALL_U, new Change(List.of("pattern", "width"), "22 um"));
        assertNotEquals(
                first.get("id"),
                tab.next("cells")
                        .getAsJsonArray("cells")
                        .get(0)
                        .getAsJsonObject()
                        .get("id"));
    }

    @Test
    void aTermThatFailsOnTheRunningCellIsNamedAndTheChangeIsKept() throws Exception {
        tab.post("pace", "pace=FULL");
        tab.apply(Servers.SMALL_U);
        tab.frameWith(snapshot -> snapshot.get("area").getAsDouble() > 340);
        // Not a number from 330 to 430 µm², where the cell is now.
        Change brittle =
                new Change(List.of("energy", "brittle"), "{type: formula, energy: '0 * sqrt(abs(area - 380) - 50)'}");
        JsonObject review = tab.apply(Servers.SMALL_U, brittle);
        assertEquals("[]", review.get("problems").toString());
        assertTrue(review.get("text").getAsString().contains("brittle"));
        assertTrue(tab.next("failed").get("message").getAsString().contains("'brittle' gave NaN"));
    }

    @Test
    void aChangedValueKeepsTheRestOfTheText() throws Exception {
        assertEquals(
                Servers.SMALL_U.replace("0.5 nN/um", "1 nN/um"),
                tab.apply(Servers.SMALL_U, STIFFER).get("text").getAsString());
    }

    @Test
    void aChangeThroughAnAliasTouchesOnlyItsOwnKey() throws Exception {
        String text = Servers.SMALL_U
                .replace("area: {tension: 0.5 nN/um}", "area: &both {tension: 2}")
                .replace("{tension: 10 nN}", "*both");
        JsonObject numbers = tab.apply(text, STIFFER)
                .getAsJsonArray("variants")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("numbers");
        assertEquals(1, numbers.get("energy.area.tension").getAsDouble());
        assertEquals(2, numbers.get("energy.line.tension").getAsDouble());
    }

    @Test
    void problemsHaveTheirLines() throws Exception {
        JsonObject review = tab.apply(Servers.SMALL_U.replace("10 nN", "10 kPa").replace("width", "widht"));
        assertEquals(
                List.of(2, 5),
                review.getAsJsonArray("problems").asList().stream()
                        .map(problem -> problem.getAsJsonObject().get("line").getAsInt())
                        .sorted()
                        .toList());
    }

    @Test
    void aScenarioFromTheCommandLineBringsWhatItNames(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("base.yaml"),
                Servers.SMALL_U.replace("energy:\n", "energy:\n  own: {type: line, tension: 1}\n"));
        Files.writeString(folder.resolve("outline.csv"), "0,0\n20,0\n20,20\n0,20\n");
        Files.writeString(folder.resolve("other.csv"), "0,0\n20,0\n20,20\n");
        String text =
                "extends: base.yaml\nenergy: {own: off}\npattern: {type: outline, file: outline.csv, pixel-size: 1 um}\n";
        Workbench workbench = Servers.workbench();
        InitialScenario opening =
                workbench.open(ScenarioDocument.read(Files.writeString(folder.resolve("own.yaml"), text)), text);
        assertEquals(Set.of("outline.csv"), opening.files().keySet());
        assertEquals(
                List.of(),
                workbench
                        .check(opening.text(), List.of(), opening.files())
                        .review()
                        .problems());
    }

    @Test
    void theCommandRefusesABusyPortAndAFaultyScenario(@TempDir Path folder) throws IOException {
        Cli cli = Cli.in(folder).write("bad.yaml", Servers.SMALL_U.replace("10 nN", "-1 nN"));
        cli.run("serve", "--port", Integer.toString(server.address().getPort()))
                .expectRefusal("cannot listen", "--port");
        cli.run("serve", "--port", "70000").expectRefusal("65535");
        cli.run("serve", "bad.yaml").expectRefusal("bad.yaml:5");
    }
}
