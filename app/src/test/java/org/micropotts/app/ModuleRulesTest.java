package org.micropotts.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.ArchConfiguration;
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
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.plugin.PluginType;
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
    void packagesOfEngineAndAppFormNoCycle() {
        slices().matching("org.micropotts.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(all);
        slices().matching("org.micropotts.app.(*)..").should().beFreeOfCycles().check(all);
    }

    @Test
    void eachFrameworkStaysInItsPackage() {
        // A new plugin project gets a copy of SnakeYAML's jar, which is found through one of its classes.
        confine("org.yaml..", "org.micropotts.engine.yaml", "org.micropotts.app.authoring");
        confine("picocli..", "org.micropotts.app.cli..");
        confine("com.google.inject..", "org.micropotts.engine.scenario", "org.micropotts.engine.model");
        noClasses()
                .that()
                .resideOutsideOfPackage("org.micropotts.engine.plugin")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(PluginManager.class)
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
        List<PluginType> plugins = Cli.plugins().all();
        for (PluginType term : Cli.plugins().of(PluginKind.ENERGY)) {
            assertEquals(
                    1,
                    plugins.stream()
                            .filter(other -> other.jar().equals(term.jar()))
                            .count(),
                    term.name());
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
