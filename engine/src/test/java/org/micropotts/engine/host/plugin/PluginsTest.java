package org.micropotts.engine.host.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.pattern.Pattern;

class PluginsTest {
    @Plugin(name = "Line", description = "")
    public record Twin() implements EnergyTerm {}

    @Plugin(name = "extra", description = "")
    public record Extra() implements EnergyTerm {}

    @Plugin(name = "2 words", description = "")
    public record Misnamed() implements EnergyTerm {}

    @Plugin(name = "extra", description = "")
    public record Undeclared(double k) implements EnergyTerm {}

    @Plugin(name = "extra", description = "")
    public record Typed(@Param(description = "") double type) implements EnergyTerm {}

    @Plugin(name = "extra", description = "")
    public record OfTwoKinds() implements EnergyTerm, SamplePlugins.Unwritten {}

    public record Unmarked() implements EnergyTerm {}

    @TempDir
    Path folder;

    private Path installed;
    private Path own;

    @BeforeEach
    void install() throws IOException {
        installed = folder.resolve("installed");
        own = folder.resolve("my jars");
        new IndexJar(SamplePlugins.Line.class, SamplePlugins.Disc.class).write(installed.resolve("built-in.jar"));
    }

    private Plugins with(IndexJar jar) throws IOException {
        jar.write(own.resolve("lab.jar"));
        return Plugins.load(installed, List.of(own));
    }

    private static List<String> names(Plugins plugins) {
        return plugins.all().stream().map(PluginType::name).toList();
    }

    @Test
    void aPluginIsFoundByItsKindAndAnySpellingOfItsName() throws IOException {
        Plugins plugins = with(new IndexJar(Extra.class));
        assertEquals(List.of("extra", "line", "disc"), names(plugins));
        assertEquals(
                "energy term 'line'", plugins.get(PluginKind.ENERGY, "LINE").label());
        assertEquals(
                new PluginJar(own.resolve("lab.jar").toRealPath(), "lab", "1.2.3", false),
                plugins.get(PluginKind.ENERGY, "extra").jar());
        assertEquals(Optional.empty(), plugins.find(PluginKind.PATTERN, "line"));
        assertRefused(() -> plugins.get(PluginKind.ENERGY, "lien"), "did you mean 'line'?");
        assertRefused(() -> plugins.get(PluginKind.GEL, "fem"), "none is installed", "--plugins");
    }

    @Test
    void aPluginIsMadeOfTextsWithUnitsAndOfItsDefaults() {
        PluginType ring = SamplePlugins.ALL.get(PluginKind.PATTERN, "ring");
        assertEquals(new SamplePlugins.Ring(30, 4), ring.create(Pattern.class, Map.of("diameter", "0.03 mm")));
        assertRefused(() -> ring.create(Pattern.class, Map.of("diameter", "3 nN")), "diameter: wrong unit");
    }

    @Test
    void byProductsOfABuildAndJarsThatAreNamedTwiceAreLeftOut() throws IOException {
        Path jar = new IndexJar(Extra.class).write(own.resolve("lab.jar"));
        for (String name : List.of(
                "._lab.jar", "original-lab.jar", "lab-sources.jar", "lab-javadoc.jar", "lab-tests.jar", "lab.txt")) {
            Files.writeString(own.resolve(name), "no jar");
        }
        assertEquals(List.of("extra", "line", "disc"), names(Plugins.load(installed, List.of(own, jar))));
    }

    @Test
    void aMissingFolderAndAnUnbuiltProjectAreNamed() throws IOException {
        assertRefused(() -> Plugins.load(installed, List.of(own)), "there is no plugin folder");
        Files.writeString(Files.createDirectory(own).resolve("pom.xml"), "");
        assertRefused(() -> Plugins.load(installed, List.of(own)), "run 'mvn package'");
    }

    @Test
    void builtInClassesAreLoadedOnceAndThoseOfAUserAnew() throws IOException {
        new IndexJar(SamplePlugins.Area.class)
                .withClass(SamplePlugins.Area.class, bytes -> bytes)
                .write(installed.resolve("area.jar"));
        Plugins first = with(new IndexJar(Extra.class).withClass(Extra.class, bytes -> bytes));
        Plugins second = Plugins.load(installed, List.of(own));
        assertSame(
                first.get(PluginKind.ENERGY, "area").type(),
                second.get(PluginKind.ENERGY, "area").type());
        assertNotSame(
                first.get(PluginKind.ENERGY, "extra").type(),
                second.get(PluginKind.ENERGY, "extra").type());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1.0", "1.1", "1.2"})
    void aJarMayNeedThisApiOrAnOlderOne(String version) throws IOException {
        assertTrue(names(with(new IndexJar(Extra.class).attribute("Micropotts-Api", version)))
                .contains("extra"));
    }

    @ParameterizedTest
    @CsvSource({
        "2, built for API version 2",
        "0.9, built for API version 0.9",
        "1.9, needs API version 1.9 or later",
        "1.10, needs API version 1.10",
        "1.x, expected a version"
    })
    void aWrongApiVersionIsNamedBesideThePresentOne(String version, String cause) {
        assertRefused(
                () -> with(new IndexJar(Extra.class).attribute("Micropotts-Api", version)), "lab.jar", cause, " 1.2");
    }

    @Test
    void everyFaultyJarIsNamedWithItsCause() throws IOException {
        new IndexJar(Extra.class).attribute("Plugin-Id", "").write(own.resolve("a.jar"));
        new IndexJar().write(own.resolve("b.jar"));
        new IndexJar(Extra.class).entry("org/micropotts/api/Plugin.class", "").write(own.resolve("c.jar"));
        new IndexJar(Extra.class).attribute("Class-Path", "lib/helper.jar").write(own.resolve("d.jar"));
        Files.writeString(own.resolve("e.jar"), "half a download");
        assertRefused(
                () -> Plugins.load(installed, List.of(own)),
                "a.jar: its manifest lacks Plugin-Id",
                "b.jar: it lists no plugin",
                "c.jar: it bundles a copy of the micropotts api",
                "helper.jar is missing",
                "e.jar: it is not a readable jar");
    }

    @Test
    void aLibraryBesideItsPluginIsNoPluginAndMayNotBeTheApi() throws IOException {
        IndexJar needy = new IndexJar(Extra.class).attribute("Class-Path", "helper.jar");
        new IndexJar().entry("org/micropotts/api/Plugin.class", "").write(own.resolve("helper.jar"));
        assertRefused(() -> with(needy), "its library helper.jar is a copy of the micropotts api");
        new IndexJar().write(own.resolve("helper.jar"));
        assertTrue(names(with(needy)).contains("extra"));
    }

    static Stream<Arguments> faultyDeclarations() {
        return Stream.of(
                Arguments.of(Unmarked.class, "must be a record with the annotation @Plugin"),
                Arguments.of(OfTwoKinds.class, "must implement exactly one of"),
                Arguments.of(Misnamed.class, "must start with a letter"),
                Arguments.of(Undeclared.class, "Undeclared.k lacks the annotation @Param"),
                Arguments.of(Typed.class, "a key that micropotts reads itself"));
    }

    @ParameterizedTest
    @MethodSource("faultyDeclarations")
    void aDeclarationThatCannotWorkIsNamed(Class<?> plugin, String cause) {
        assertRefused(() -> with(new IndexJar(plugin)), "lab.jar", cause);
    }

    @Test
    void aClassThatIsMissingOrCutOffIsNamed() throws IOException {
        new IndexJar().entry("META-INF/extensions.idx", "lab.Gone").write(own.resolve("other.jar"));
        assertRefused(
                () -> with(new IndexJar(Extra.class).withClass(Extra.class, bytes -> Arrays.copyOf(bytes, 50))),
                "Extra cannot be loaded",
                "lab.Gone cannot be loaded, since a class is missing");
    }

    @Test
    void aClassForANewerJavaIsNamed() {
        UnaryOperator<byte[]> raiseVersion =
                bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 120).array();
        assertRefused(
                () -> with(new IndexJar(Extra.class).withClass(Extra.class, raiseVersion)),
                "Extra was compiled for a newer Java");
    }

    @Test
    void twoPluginsWithOneNameAreBothNamed() {
        assertRefused(
                () -> with(new IndexJar(Twin.class)), "two plugins have one name", "'Line'", "built-in.jar", "lab.jar");
    }

    @Test
    void aPluginKeepsANameThatABuiltInOneYields() throws IOException {
        new IndexJar(SamplePlugins.Area.class)
                .attribute("Micropotts-Yields", "act line")
                .write(installed.resolve("later.jar"));
        assertEquals(
                Twin.class,
                with(new IndexJar(Twin.class)).get(PluginKind.ENERGY, "line").type());
    }
}
