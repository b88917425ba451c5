package org.micropotts.engine.plugin;

import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.micropotts.api.InputException;
import org.pf4j.processor.ExtensionStorage;

/**
 * What a jar says of itself, read before any of its code is loaded. PF4J would log these faults and go on.
 *
 * @param extensions the names of its plugin classes
 */
record JarContents(Path path, Attributes manifest, Set<String> extensions, boolean bundlesApi) {
    static final String API_VERSION = "1";

    private static final String INDEX = "META-INF/extensions.idx";

    static JarContents read(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Set<String> extensions = new TreeSet<>();
            ZipEntry index = jar.getEntry(INDEX);
            if (index != null) {
                ExtensionStorage.read(
                        new InputStreamReader(jar.getInputStream(index), StandardCharsets.UTF_8), extensions);
            }
            return new JarContents(
                    path,
                    manifest == null ? new Attributes() : manifest.getMainAttributes(),
                    extensions,
                    jar.getEntry("org/micropotts/api/Plugin.class") != null
                            || jar.getEntry("org/micropotts/api/energy/EnergyTerm.class") != null);
        } catch (IOException e) {
            throw new InputException("it is not a readable jar (" + e.getMessage() + "); build or copy it again", e);
        }
    }

    /** The value in the manifest, or nothing. */
    String attribute(String name) {
        return Objects.requireNonNullElse(manifest.getValue(name), "").strip();
    }

    /** The jars that its {@code Class-Path} names. */
    List<Path> libraries() {
        List<Path> libraries = new ArrayList<>();
        for (String entry : attribute("Class-Path").split(" ", -1)) {
            if (!entry.isEmpty()) {
                try {
                    libraries.add(
                            Path.of(path.toUri().resolve(URI.create(entry))).normalize());
                } catch (IllegalArgumentException | java.nio.file.FileSystemNotFoundException e) {
                    throw new InputException("its Class-Path names '" + entry + "', which is no local file", e);
                }
            }
        }
        return libraries;
    }

    /** Throws an {@link InputException} if this is not a plugin jar for this host. */
    void requireLoadable(boolean builtIn) {
        for (String required : List.of("Plugin-Id", "Plugin-Version", "Micropotts-Api")) {
            if (attribute(required).isEmpty()) {
                throw new InputException("its manifest lacks " + required
                        + "; 'micropotts new-plugin' writes a project that sets it, and libraries belong in lib/");
            }
        }
        if (!attribute("Micropotts-Api").equals(API_VERSION)) {
            throw new InputException("it was built for API version " + attribute("Micropotts-Api")
                    + ", but this micropotts has API version " + API_VERSION + "; build it against this installation");
        }
        if (bundlesApi) {
            throw new InputException(
                    "it bundles a copy of the micropotts api; give that dependency the scope 'provided'");
        }
        if (extensions.isEmpty()) {
            throw new InputException("it lists no plugin in " + INDEX
                    + "; mark the record with @Plugin, and keep pf4j among the compiler's annotation processors");
        }
        if (!builtIn) {
            requireSoundLibraries();
        }
    }

    private void requireSoundLibraries() {
        for (Path library : libraries()) {
            if (!Files.exists(library)) {
                throw new InputException("its library " + library + " is missing; keep lib/ beside the jar");
            }
            if (Files.isRegularFile(library) && read(library).bundlesApi()) {
                throw new InputException("its library " + library.getFileName()
                        + " is a copy of the micropotts api; give that dependency the scope 'provided'");
            }
        }
    }
}
