package org.micropotts.app.authoring;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Plugin;
import org.micropotts.engine.check.PluginChecks;

/** The jars that a plugin's build needs from the installation. The project gets copies, so that it can be shared. */
public final class Sdk {
    private static final String DEPENDENCY = """
                <dependency>
                  <groupId>org.micropotts.sdk</groupId>
                  <artifactId>%1$s</artifactId>
                  <version>1</version>
                  <scope>system</scope>
                  <systemPath>${sdk}/%1$s.jar</systemPath>
                </dependency>
            """;

    private final Map<String, Path> jars;

    Sdk(Map<String, Path> jars) {
        this.jars = new TreeMap<>(jars);
    }

    /** The api with what it is built on, and for the test the engine with the libraries that its checks reach. */
    public static Sdk ofThisProgram() {
        return new Sdk(Map.of(
                "micropotts-api",
                jarOf(Plugin.class),
                "pf4j",
                jarOf(named("org.pf4j.Extension")),
                "jspecify",
                jarOf(Nullable.class),
                "micropotts-engine",
                jarOf(PluginChecks.class),
                "hipparchus",
                jarOf(named("org.hipparchus.analysis.solvers.BrentSolver")),
                "snakeyaml",
                jarOf(named("org.yaml.snakeyaml.Yaml"))));
    }

    /** These libraries belong to api and engine; this module does not use them. */
    private static Class<?> named(String name) {
        try {
            return Class.forName(name, false, Sdk.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the installation lacks the library of " + name, e);
        }
    }

    private static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find the jar of " + type.getName(), e);
        }
    }

    String dependencies() {
        return jars.keySet().stream().map(DEPENDENCY::formatted).collect(Collectors.joining());
    }

    void copyTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, Path> jar : jars.entrySet()) {
            // Files.copy would pass on the permissions of a read-only installation.
            Files.write(
                    folder.resolve(jar.getKey() + ".jar"),
                    Files.readAllBytes(jar.getValue()),
                    StandardOpenOption.CREATE_NEW);
        }
    }
}
