package org.micropotts.app.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.TestJar;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Uses the page in a real browser. */
@Isolated("The browser needs the cores")
class PageTest {
    @TempDir
    static Path downloads;

    private static Chromium browser;

    private Server server;

    @BeforeEach
    void open() throws IOException {
        // Here and not once for all, so that each test is reported as skipped.
        assumeTrue(
                Chromium.isInstalled() || "1".equals(System.getenv("MICROPOTTS_REQUIRE_TOOLS")),
                "chromium or chromedriver is missing");
        browser = browser == null ? new Chromium(downloads) : browser;
        server = Servers.start(Servers.SMALL_U);
        browser.open(server.address());
        browser.element(".panel canvas");
        browser.element("#pace option[value=FULL]").click();
    }

    @AfterEach
    void leave() {
        if (server != null) {
            List<String> errors = browser.errors();
            browser.driver().get("about:blank");
            server.close();
            browser.errors();
            assertEquals(List.of(), errors);
        }
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    private static double number(String name) {
        String text = browser.text(".panel ." + name + " dd").split("\\s", 2)[0];
        return text.matches("[\\d.]+") ? Double.parseDouble(text) : Double.NaN;
    }

    private static void awaitSteadyArea(double low, double high) {
        browser.await(
                "a steady area near " + high,
                () -> browser.text(".state").equals("steady") && number("area") > low && number("area") < high);
    }

    /** A cell fills a convex pattern to within one lattice site of its edge. */
    private static void awaitCovered(double area, double perimeter) {
        awaitSteadyArea(area - 0.3 * perimeter, area + 0.3 * perimeter);
    }

    private static void choose(String group, String value) {
        browser.element("#" + group + " input[value=" + value + "]").click();
    }

    private static void type(String id, String text) {
        browser.element("[id='" + id + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    private static Path download(String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        browser.element("#downloads summary").click();
        browser.element("[data-download='" + name + "']").click();
        browser.await(name, () -> file.toFile().length() > 0);
        return file;
    }

    @Test
    void aCellSpreadsOnADrawnPatternAndUndoTakesShapesBack() {
        WebElement canvas = browser.element(".panel canvas");
        choose("tool", "disc");
        new Actions(browser.driver())
                .moveToElement(canvas)
                .clickAndHold()
                .moveByOffset(90, 0)
                .release()
                .perform();
        browser.awaitText("#yaml", "circle");
        double radius = Double.parseDouble(browser.text("#yaml").replaceAll("(?s).*radius: ([\\d.]+).*", "$1"));
        double disc = Math.PI * radius * radius;
        assertTrue(disc > 2 * Math.PI * 25, "the cell must have room to spread");
        awaitCovered(disc, 2 * Math.PI * radius);

        choose("tool", "line");
        new Actions(browser.driver())
                .moveToElement(canvas)
                .click()
                .moveByOffset(170, 0)
                .click()
                .perform();
        awaitSteadyArea(1.15 * disc, 2 * disc);
        assertTrue(number("radius") > 0);

        browser.element("#undo").click();
        awaitCovered(disc, 2 * Math.PI * radius);
        browser.element("#undo").click();
        browser.await("the first text", () -> browser.text("#yaml").equals(Servers.SMALL_U));
    }

    @Test
    @Tag("validation")
    void theKeyboardDrawsAPolygonAndPlacesTheCell() {
        choose("tool", "polygon");
        String right = Keys.chord(Keys.SHIFT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT);
        String up = Keys.chord(Keys.SHIFT, Keys.UP, Keys.UP, Keys.UP);
        WebElement canvas = browser.element(".panel canvas");
        canvas.sendKeys(Keys.ENTER, right, Keys.ENTER, up, Keys.ENTER, Keys.ENTER);
        browser.awaitText("#yaml", "[[0, 0], [15, 0], [15, -15]]");
        choose("tool", "cell");
        canvas.sendKeys(right, Keys.LEFT, Keys.LEFT, Keys.UP, Keys.UP, Keys.UP, Keys.ENTER);
        browser.awaitText("#yaml", "position: [13, -3]");
    }

    @Test
    @Tag("validation")
    void theViewFollowsACellThatCrawlsAway() throws IOException {
        browser.driver().get("about:blank");
        server.close();
        browser.errors();
        server = Servers.start(Files.readString(Path.of(Cli.config("crawl-stripe.yaml")))
                .replace("  act:", "  polarity: {force: 30}\n  act:")
                .replace("average: 14000", "average: 4000, seed: 1"));
        browser.open(server.address());
        browser.element(".panel canvas");
        browser.element("#pace option[value=FULL]").click();
        browser.awaitText(".panel .radius dt", "Speed");
        assertTrue(number("radius") * number("sweep") > 200, "it has left the first view");
        new Actions(browser.driver())
                .moveToElement(browser.element(".panel canvas"))
                .perform();
        browser.await("the pointer's place", () -> browser.text("#readout").startsWith("x"));
        double x = Double.parseDouble(browser.text("#readout").split("[ ,]", -1)[1]);
        String last = Files.readAllLines(download("track.csv")).get(501);
        assertEquals(Double.parseDouble(last.split(",", -1)[1]), x, 2);
    }

    @Test
    @Tag("validation")
    void aDoubletFollowsTheSlidersAndOffersNoSingleStartingCell() {
        browser.driver()
                .executeScript(
                        "const text = document.getElementById('yaml'); text.value = arguments[0]; text.dispatchEvent(new Event('input'))",
                        Servers.SMALL_U
                                .replace("precision: 0.03", "sweeps: 600, average: 200")
                                .replace("energy:", "cells: 2\nenergy:\n  contact: {adhesion: 10 nN}"));
        browser.awaitText("#hint", "Several cells");
        assertEquals(List.of(), browser.texts("[id='cell.diameter']"));
        browser.awaitText(".state", "completed");
        double before = number("area");
        browser.element(".panel canvas").click();
        browser.element("[id='energy.contact.adhesion'] ~ [type=range]").sendKeys(Keys.PAGE_DOWN);
        browser.await(
                "a smaller doublet under less adhesion",
                () -> browser.text(".state").equals("completed") && number("sweep") > 800 && number("area") < before);
        assertEquals(-1, browser.text("#yaml").indexOf("position"));
    }

    @Test
    void raisingSigmaLowersTheRadiusOfTheRunningCell() {
        browser.awaitText(".state", "steady");
        double before = number("radius");
        double sweeps = number("sweep");
        // A tenth of the slider's travel, which is a factor of 10^0.2 on σ.
        browser.element("[id='energy.area.tension'] ~ [type=range]").sendKeys(Keys.PAGE_UP);
        browser.awaitText("#yaml", "0.792 nN/um");
        browser.await(
                "the new steady state",
                () -> number("sweep") > sweeps && browser.text(".state").equals("steady"));
        assertEquals(0.5 / 0.792, number("radius") / before, 0.1);
        assertTrue(browser.text("#download-note").contains("changed during this run"));
    }

    @Test
    void theContourSolverAnswersASliderWithTheCellOfAFreshRun() {
        browser.driver().findElement(By.xpath("//summary[text()='Solver']")).click();
        browser.element("[id='solver.type']").sendKeys("contour");
        browser.await(
                "λs/σ",
                () -> browser.text(".state").equals("steady")
                        && browser.text(".panel .radius dd").matches("20\\D*"));
        browser.element("[id='energy.area.tension'] ~ [type=range]").sendKeys(Keys.PAGE_UP);
        browser.await("the new λs/σ", () -> Math.abs(number("radius") - 10 / 0.792) < 0.06);
        assertEquals("", browser.text("#download-note"));
        browser.awaitText("#messages", "changes energy.adhesion-saturation too");
    }

    @Test
    void anUploadedMaskAsksForItsScaleAndItsScenarioRunsTheSameOnTheCommandLine(@TempDir Path folder)
            throws IOException {
        BufferedImage mask = new BufferedImage(120, 100, BufferedImage.TYPE_BYTE_GRAY);
        mask.createGraphics().fillRect(10, 20, 90, 60);
        Path file = folder.resolve("my <b>mask.png");
        ImageIO.write(mask, "png", file.toFile());
        Path older = Files.copy(file, folder.resolve("old my <b>mask.png"));
        browser.element("#file").sendKeys(older.toString());
        browser.awaitText("#yaml", "old my");
        browser.element("#file").sendKeys(file.toString());
        browser.awaitText("#yaml", "\"my <b>");
        browser.awaitText("#messages", "pixel-size");
        type("pattern.pixel-size", "200 nm");
        awaitCovered(18 * 12, 2 * (18 + 12));

        Cli cli = Cli.in(folder).write("page.yaml", Files.readString(download("scenario.yaml")));
        cli.run("run", "page.yaml", "-o", "out").expect(0);
        assertEquals(cli.read("out/summary.json"), Files.readString(download("summary.json")));
    }

    @Test
    void aScenarioFileOpensInAnyCommonEncoding(@TempDir Path folder) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            String text = "# " + encoding + "\npattern: {type: disc, diameter: 12 µm}\nenergy: {line: {tension: 1}}\n";
            Path file = Files.writeString(
                    folder.resolve(encoding + ".yaml"), text.replace("\n", "\r\n"), Charset.forName(encoding));
            browser.element("#file").sendKeys(file.toString());
            browser.awaitText("#yaml", text);
            assertEquals(List.of(), browser.texts("#messages .problem"));
        }
    }

    @Test
    void aStrayClickAndATickedFormulaStopNothing() {
        browser.awaitText(".state", "steady");
        WebElement canvas = browser.element(".panel canvas");
        canvas.sendKeys(Keys.chord(Keys.SHIFT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT), Keys.ENTER);
        browser.awaitText("#hint", "off the pattern");
        browser.element("[id='energy.formula']").click();
        browser.awaitText("[id='energy.formula.density'] ~ small", "Energy per area");
        assertEquals("constants", browser.text("label[for='energy.formula.constants']"));
        assertEquals(List.of(), browser.texts("#messages .problem, .outdated"));
        assertEquals(Servers.SMALL_U, browser.text("#yaml"));

        type("energy.formula.energy", "0.5 * area");
        browser.await("λs/σ", () -> browser.text(".state").equals("steady") && Math.abs(number("radius") - 10) < 1.5);
    }

    @Test
    void aMeasureIsChartedAndTheTablesDownload() throws IOException {
        browser.awaitText("#measure", "aspect_ratio");
        choose("sheet", "yaml");
        browser.element("#yaml").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "measures: {half: area / 2}");
        browser.awaitText("#measure", "half");
        browser.awaitText(".state", "steady");
        assertTrue(Files.readAllLines(download("series.csv")).get(0).endsWith("traction_moment_yy_nN_um,half"));
        assertTrue(Files.readString(download("contour.csv")).startsWith("x_um,y_um,contour"));
        assertTrue(Files.readString(download("displacement.csv")).startsWith("x_um,y_um,ux_um"));
        assertTrue(ImageIO.read(download("mask.tif").toFile()).getWidth() > 60);
        assertTrue(Files.size(download("traction.tif")) > 1000);
        assertTrue(browser.text("#download-note").contains("The gel changed"));
    }

    @Test
    void problemsShowAtTheirLinesAndUsersTextStaysText() {
        String markup = "<img src=x id=mark>";
        choose("sheet", "yaml");
        browser.element("#yaml").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "'" + markup + "': 1");
        browser.awaitText("#messages", markup);
        assertEquals(List.of("8"), browser.texts("#gutter .faulty"));
        assertEquals(List.of(), browser.texts("#mark"));
        browser.element("#yaml").sendKeys(Keys.chord(Keys.SHIFT, Keys.HOME), "variants: {'" + markup + "': {}}");
        browser.awaitText(".heading", markup);
        assertEquals(List.of(), browser.texts("#mark, #messages .problem"));
    }

    @Test
    @Tag("validation")
    void threeModelsRunSideBySideWithMapsAndAReport() throws IOException {
        browser.element("#compare").click();
        browser.await(
                "three steady cells", () -> browser.texts(".state").equals(List.of("steady", "steady", "steady")));
        assertEquals(List.of("STM", "TEM", "area constraint"), browser.texts(".heading label span"));
        browser.element("#compare").click();
        browser.await("one steady cell", () -> browser.texts(".state").equals(List.of("steady")));

        choose("layer", "displacement");
        browser.awaitText("#colour-bar", "Displacement (µm)");
        new Actions(browser.driver())
                .moveToElement(browser.element(".panel canvas"), 60, 60)
                .perform();
        browser.await("a read-out", () -> browser.text("#readout").matches("Displacement 0\\.\\d+ µm.*"));

        browser.open(download("report.html").toUri());
        // The player shows only if the report's policy has let its script run.
        browser.element(".player:not([hidden])");
        assertTrue(browser.text("h2").contains("Forces"));
    }

    @Test
    @Tag("validation")
    void anOutsideTermBringsItsControlsAndItsFailureIsNamed(@TempDir Path folder) throws IOException {
        TestJar.compile(folder, Map.of("Brittle", """
                @Plugin(name = "brittle", description = "Breaks in a large cell.")
                public record Brittle(
                        @Param(unit = "um^2", defaultValue = "5000", above = 0, description = "Limit") double limit)
                        implements WholeCellTerm {
                    public double energy(CellMeasures cell) {
                        return Math.abs(cell.area() - limit) < 10 ? Double.NaN : 0;
                    }
                }
                """));
        TestJar.of(folder, "Brittle").write(folder.resolve("brittle.jar"));
        browser.driver().get("about:blank");
        server.close();
        server = Servers.startWith(folder.resolve("brittle.jar"));
        browser.open(server.address());
        browser.element("[id='energy.brittle']").click();
        browser.awaitText("[id='energy.brittle.limit'] ~ small", "µm²");
        type("energy.brittle.limit", "200");
        browser.awaitText("#yaml", "limit: 200 um^2");
        browser.element("#restart").click();
        browser.awaitText(".state", "failed");
        browser.awaitText("#messages", "brittle");
        type("energy.brittle.limit", "5000");
        browser.awaitText(".state", "steady");
    }
}
