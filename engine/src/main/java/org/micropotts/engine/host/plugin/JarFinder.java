package org.micropotts.engine.host.plugin;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.InputException;

/** Lists the jars in the places that the user names. */
final class JarFinder {
    private JarFinder() {}

    /** The real paths of a jar, or of the jars directly in a folder, in order. */
    static List<Path> jarsAt(Path place) {
        try {
            if (Files.isRegularFile(place)) {
                return List.of(place.toRealPath());
            }
            if (!Files.isDirectory(place)) {
                throw new InputException("there is no plugin folder " + place);
            }
            List<Path> jars = new ArrayList<>();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(place)) {
                for (Path entry : entries) {
                    if (isCandidate(String.valueOf(entry.getFileName()))) {
                        jars.add(entry.toRealPath());
                    }
                }
            }
            Collections.sort(jars);
            return jars;
        } catch (IOException e) {
            throw new InputException("cannot read the plugins in " + place + ": " + e, e);
        }
    }

    /** Maven leaves by-products beside a jar, and macOS leaves {@code ._NAME} files on shared disks. */
    private static boolean isCandidate(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".jar")
                && !name.startsWith(".")
                && !name.startsWith("original-")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-javadoc.jar")
                && !name.endsWith("-tests.jar");
    }
}
