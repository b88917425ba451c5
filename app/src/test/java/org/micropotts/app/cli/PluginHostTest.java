package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;

class PluginHostTest {
    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeAll
    static void compile() throws IOException {
        Map<String, String> sources = new HashMap<>();
        sources.put("Helper", "public class Helper { public static double half(double x) { return x / 2; } }");
        sources.put("Extra", term("Extra", "extra", "strength * cell.area()"));
        sources.put("Needy", term("Needy", "extra", "Helper.half(cell.area())"));
        sources.put("Early", term("Early", "bending", "strength * cell.area()"));
        sources.put("Thrower", term("Thrower", "extra", "cell.area() > 100 ? Integer.parseInt(\"oops\") : 0"));
        sources.put("Undefined", term("Undefined", "extra", "Math.sqrt(100 - cell.area())"));
        sources.put("Unmakeable", """
                @Plugin(name = "extra", description = "") public record Unmakeable() implements EnergyTerm {
                  public Unmakeable { if (true) throw new IllegalStateException("oops"); } }""");
        sources.put("Shapeless", """
                @Plugin(name = "shapeless", description = "") public record Shapeless() implements Pattern {
                  public Region region(Notes notes) { throw new IllegalStateException("oops"); } }""");
        sources.put("Spoiler", """
                @Plugin(name = "spoiler", description = "") public record Spoiler() implements Output {
                  public void write(RunResult run, ResultFiles files) throws java.io.IOException {
                    files.write("half.txt", out -> { out.write(1); throw new IllegalStateException("oops"); }); } }""");
        TestJar.compile(classes, sources);
    }

    private static String term(String type, String name, String energy) {
        return """
                @Plugin(name = "%s", description = "A term of the laboratory.")
                public record %s(@Param(unit = "nN/um", defaultValue = "0.1", description = "Strength") double strength)
                    implements WholeCellTerm {
                  public double energy(CellMeasures cell) { return %s; }
                }""".formatted(name, type, energy);
    }

    @BeforeEach
    void writeScenario() throws IOException {
        cli = Cli.in(folder)
                .write("base.yaml", Scenarios.QUICK)
                .write("s.yaml", "extends: base.yaml\nenergy: {extra: {}}");
    }

    private void install(TestJar jar) throws IOException {
        jar.write(folder.resolve("my jars/lab.jar"));
    }

    private void assertRefused(String... causes) {
        Cli.Outcome outcome = cli.run("check", "s.yaml", "--plugins", "my jars");
        outcome.expectRefusal(causes);
        outcome.expectInErr("lab.jar");
    }

    private Cli.Outcome run(String scenario, String... more) {
        return cli.run(Stream.concat(Stream.of("run", scenario, "-o", "out", "--plugins", "my jars"), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void anOutsideTermRunsAndIsDocumented() throws IOException {
        install(TestJar.of(classes, "Extra"));
        run("s.yaml").expect(0);
        assertTrue(cli.read("out/series.csv").contains("energy_extra_fJ"));
        assertTrue(cli.read("out/provenance.json").contains("1.2.3"));
        assertTrue(
                cli.run("plugins", "extra", "--plugins", "my jars").out().contains("a number in nN/um; default 0.1"));
        assertTrue(cli.run("schema", "--plugins", "my jars").out().contains("A term of the laboratory."));
    }

    @Test
    void jarsAreLoadedOnlyFromWhereTheUserSays() throws IOException {
        TestJar.of(classes, "Extra").write(folder.resolve("plugins/lab.jar"));
        cli.run("check", "s.yaml").expectRefusal("s.yaml:2", "unknown energy term 'extra'", "--plugins");
        cli.run("check", "s.yaml", "--set", "plugins=plugins").expectRefusal("plugins: unknown key");
        cli.withVariable("MICROPOTTS_PLUGINS", "plugins")
                .run("check", "s.yaml", "--plugins", "plugins/lab.jar")
                .expect(0);
        cli.run("check", "s.yaml", "--plugins", "nowhere").expectRefusal("no plugin folder");
    }

    @Test
    void deletingAJarRemovesItsTerm() throws IOException {
        Files.copy(Installation.plugins().resolve("energy-area.jar"), folder.resolve("energy-area.jar"));
        assertEquals(
                List.of("area"),
                Plugins.load(folder, List.of()).all().stream()
                        .map(PluginType::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib/helper.jar", "helper.jar"})
    void aPluginBringsItsOwnLibrary(String library) throws IOException {
        install(TestJar.of(classes, "Needy").attribute("Class-Path", library));
        assertRefused("helper.jar is missing");
        new TestJar()
                .withClass(classes, "Helper")
                .write(folder.resolve("my jars").resolve(library));
        run("s.yaml").expect(0);
    }

    @Test
    void aForgottenLibraryIsNamed() throws IOException {
        install(TestJar.of(classes, "Needy"));
        run("s.yaml").expect(1).expectInErr("'extra'", "lab/Helper");
    }

    @Test
    void aBrokenJarIsNamed() throws IOException {
        cli.write("my jars/lab.jar", "half a download");
        assertRefused("not a readable jar");
    }

    @Test
    void aPluginKeepsANameThatALaterReleaseBuiltIn() throws IOException {
        install(TestJar.of(classes, "Early"));
        cli.write("early.yaml", "extends: base.yaml\nenergy: {bending: {strength: 0.2}}");
        cli.run("check", "early.yaml").expectRefusal("strength");
        run("early.yaml").expect(0);
    }

    @ParameterizedTest
    @CsvSource({"Thrower, oops", "Undefined, NaN", "Unmakeable, oops"})
    void aFailingTermIsNamed(String type, String cause) throws IOException {
        install(TestJar.of(classes, type));
        Cli.Outcome outcome = run("s.yaml").expect(1);
        outcome.expectInErr("'extra'", cause);
        assertFalse(outcome.err().contains("\tat "));
    }

    @Test
    void aFailingPatternIsNamed() throws IOException {
        install(TestJar.of(classes, "Shapeless"));
        run("base.yaml", "--set", "pattern=shapeless")
                .expect(1)
                .expectInErr("pattern 'shapeless'", "oops", "Shapeless.java:");
    }

    @Test
    void aFailingOutputCostsTheOthersNothing() throws IOException {
        install(TestJar.of(classes, "Spoiler"));
        run("base.yaml", "--set", "outputs=[spoiler, series]").expect(1).expectInErr("output 'spoiler'", "oops");
        assertTrue(cli.read("out/summary.json").contains("area_um2"));
        assertTrue(Files.exists(folder.resolve("out/series.csv")));
        assertFalse(Files.exists(folder.resolve("out/half.txt")));
    }
}
