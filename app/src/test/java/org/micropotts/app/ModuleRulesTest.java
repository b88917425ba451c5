package org.micropotts.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Plugin;
import org.micropotts.app.cli.Cli;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.pf4j.PluginManager;

class ModuleRulesTest {
    private static JavaClasses all;

    @BeforeAll
    static void importClasses() throws IOException {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        try (Stream<Path> folders = Files.find(Cli.PROJECT, 5, (path, attributes) -> path.endsWith("target/classes"))) {
            all = new ClassFileImporter()
                    .importPaths(folders.filter(path -> !path.startsWith(Cli.PROJECT.resolve("docs")))
                            .toList());
        }
    }

    @Test
    void apiSeesNoOtherModule() {
        forbid("api", "engine", "plugins", "app");
    }

    @Test
    void pluginsSeeTheApiAlone() {
        forbid("plugins", "engine", "app");
    }

    @Test
    void engineSeesNeitherPluginsNorApp() {
        forbid("engine", "plugins", "app");
    }

    @Test
    void appReachesPluginsOnlyThroughTheHost() {
        forbid("app", "plugins");
    }

    @Test
    void onlyPluginJarsDeclarePlugins() {
        classes()
                .that()
                .areAnnotatedWith(Plugin.class)
                .should()
                .resideInAPackage("org.micropotts.plugins..")
                .check(all);
    }

    @Test
    void eachLayerOfTheEngineUsesOnlyThoseBeforeIt() {
        List<String> layers = List.of("input", "store", "model", "potts", "contour", "tfm", "host", "work", "check");
        String[] packages = layers.stream()
                .map(layer -> "org.micropotts.engine." + layer + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("org.micropotts.engine..")
                .should()
                .resideInAnyPackage(packages)
                .check(all);
        for (int i = 0; i < layers.size() - 1; i++) {
            forbid(
                    "engine." + layers.get(i),
                    layers.stream().skip(i + 1).map(layer -> "engine." + layer).toArray(String[]::new));
        }
    }

    @Test
    void onlyTheWiringKnowsASolversOwnClasses() {
        for (String solver : List.of("org.micropotts.engine.potts..", "org.micropotts.engine.contour..")) {
            // The checks of a plugin run in its author's project, which has no Guice, and so start their sample run
            // themselves.
            confine(solver, solver, "org.micropotts.engine.host.wiring", "org.micropotts.engine.check");
        }
    }

    @Test
    void packagesOfEngineAndAppFormNoCycle() {
        slices().matching("org.micropotts.engine.(**)")
                .should()
                .beFreeOfCycles()
                .check(all);
        slices().matching("org.micropotts.app.(*)..").should().beFreeOfCycles().check(all);
    }

    @Test
    void eachFrameworkStaysInItsPackage() {
        // A new plugin project gets a copy of SnakeYAML's jar, which is found through one of its classes.
        confine("org.yaml..", "org.micropotts.engine.input.yaml", "org.micropotts.app.authoring");
        confine("picocli..", "org.micropotts.app.cli..");
        confine("com.google.inject..", "org.micropotts.engine.host.wiring");
        noClasses()
                .that()
                .resideOutsideOfPackage("org.micropotts.engine.host.plugin")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(PluginManager.class)
                .check(all);
    }

    @Test
    void threadsThatMayCallPluginsArePluginThreads() {
        noClasses()
                .that()
                .resideInAnyPackage("org.micropotts.engine..", "org.micropotts.app..")
                .and()
                .haveNameNotMatching(".*\\.(PluginThread|WarmUp|StopSignal)")
                .should()
                .callCodeUnitWhere(
                        DescribedPredicate.describe(
                                "it makes plain threads",
                                call -> call.getTarget()
                                        .getFullName()
                                        .matches(
                                                "java.lang.Thread.<init>.*|java.util.concurrent.Executors.new(?!.*ThreadFactory).*")))
                .check(all);
    }

    @Test
    void nothingReadsSerializedObjects() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ObjectInputStream.class)
                .check(all);
    }

    @Test
    void eachEnergyTermHasItsOwnJar() {
        // The measure 'formula' shares its parser with the term.
        List<PluginType> plugins = Cli.plugins().all().stream()
                .filter(plugin -> plugin.kind() != PluginKind.MEASURE)
                .toList();
        for (PluginType term : Cli.plugins().of(PluginKind.ENERGY)) {
            assertEquals(
                    1,
                    plugins.stream()
                            .filter(other -> other.jar().equals(term.jar()))
                            .count(),
                    term.name());
        }
    }

    @Test
    void theBuildOfAppWaitsForEveryPlugin() throws IOException {
        String listed = Files.readString(Cli.PROJECT.resolve("plugins/all/pom.xml"));
        for (PluginType plugin : Cli.plugins().all()) {
            assertTrue(
                    listed.contains(">" + plugin.jar().id() + "<"),
                    "plugins/all/pom.xml lacks " + plugin.jar().id());
        }
    }

    private static void forbid(String module, String... others) {
        noClasses()
                .that()
                .resideInAPackage("org.micropotts." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(others)
                        .map(other -> "org.micropotts." + other + "..")
                        .toArray(String[]::new))
                .check(all);
    }

    private static void confine(String library, String... homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(homes)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(all);
    }
}
