package org.micropotts.engine.host.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plugin jar that only lists classes of the tests, which its loader finds on their class path. It needs no compiler. */
public final class IndexJar {
    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    /** Sound, if it lists at least one plugin. */
    public IndexJar(Class<?>... plugins) {
        attribute("Manifest-Version", "1.0")
                .attribute("Plugin-Id", "lab")
                .attribute("Plugin-Version", "1.2.3")
                .attribute("Micropotts-Api", "1");
        entry(
                "META-INF/extensions.idx",
                Stream.of(plugins).map(Class::getName).collect(Collectors.joining("\n", "# A comment\n", "\n")));
    }

    IndexJar attribute(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    IndexJar entry(String name, String text) {
        return entry(name, text.getBytes(StandardCharsets.UTF_8));
    }

    IndexJar entry(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    /** Holds a copy of a class, which the jar's loader prefers to the original. */
    IndexJar withClass(Class<?> type, UnaryOperator<byte[]> change) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getClassLoader().getResourceAsStream(name)) {
            return entry(name, change.apply(in.readAllBytes()));
        }
    }

    /** Returns the path. */
    public Path write(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
