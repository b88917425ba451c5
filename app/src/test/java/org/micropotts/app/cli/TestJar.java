package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Puts a real plugin jar together from compiled classes, with whatever faults a test wants in it. */
public final class TestJar {
    private static final String HEAD = """
            package lab;
            import org.micropotts.api.*;
            import org.micropotts.api.energy.*;
            import org.micropotts.api.output.*;
            import org.micropotts.api.pattern.*;
            """;

    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    /** Compiles classes of the package {@code lab}, given by name, into a folder. */
    public static void compile(Path folder, Map<String, String> sources) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "--release",
                "17",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), HEAD + source.getValue())
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
    }

    /** A jar without a plugin in it. */
    TestJar() {
        attribute("Manifest-Version", "1.0");
    }

    /** A sound jar of one plugin. */
    public static TestJar of(Path classes, String name) throws IOException {
        return new TestJar()
                .attribute("Plugin-Id", "lab")
                .attribute("Plugin-Version", "1.2.3")
                .attribute("Micropotts-Api", "1")
                .entry("META-INF/extensions.idx", ("lab." + name).getBytes(StandardCharsets.UTF_8))
                .withClass(classes, name);
    }

    public TestJar withClass(Path classes, String name) throws IOException {
        return entry("lab/" + name + ".class", Files.readAllBytes(classes.resolve("lab/" + name + ".class")));
    }

    TestJar attribute(String name, String value) {
        manifest.getMainAttributes().put(new Attributes.Name(name), value);
        return this;
    }

    public TestJar entry(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    public void write(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }
}
