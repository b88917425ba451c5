package org.micropotts.engine.host.plugin;

import java.io.IOException;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.micropotts.api.InputException;

/**
 * What a jar says of itself, read before any of its code is loaded. PF4J would log these faults and go on.
 *
 * @param extensions the names of its plugin classes
 */
record JarContents(Path path, Attributes manifest, Set<String> extensions, boolean bundlesApi) {
    private static final int API_MAJOR = 1;

    /** Rises with each release that adds to the api. */
    private static final int API_MINOR = 2;

    private static final Pattern VERSION = Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?");

    private static final String INDEX = "META-INF/extensions.idx";

    static JarContents read(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Set<String> extensions = new TreeSet<>();
            ZipEntry index = jar.getEntry(INDEX);
            if (index != null) {
                // PF4J's reader matches regular expressions on each line, which is slow at start-up.
                for (String line :
                        new String(jar.getInputStream(index).readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                    extensions.add(line.split("#", -1)[0].strip());
                }
                extensions.remove("");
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
        requireApi();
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

    /** A jar states the oldest api that it works with, and {@code 1} means 1.0. */
    private void requireApi() {
        String stated = attribute("Micropotts-Api");
        String present = API_MAJOR + "." + API_MINOR;
        Matcher version = VERSION.matcher(stated);
        if (!version.matches()) {
            throw new InputException(
                    "its manifest has 'Micropotts-Api: " + stated + "'; expected a version such as 1 or " + present);
        }
        if (Integer.parseInt(version.group(1)) != API_MAJOR) {
            throw new InputException("it was built for API version " + stated + ", but this micropotts has API version "
                    + present + "; build it against this installation");
        }
        if (version.group(2) != null && Integer.parseInt(version.group(2)) > API_MINOR) {
            throw new InputException("it needs API version " + stated
                    + " or later, but this micropotts has API version " + present + "; install a newer micropotts");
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
