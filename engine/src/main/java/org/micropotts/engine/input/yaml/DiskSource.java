package org.micropotts.engine.input.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;

/** A file on disk, with its name in messages. Two of them are equal if their paths are, whatever they are called. */
public record DiskSource(String name, Path path) implements Source {
    public DiskSource {
        path = path.toAbsolutePath();
    }

    /** Text that is not in a file, such as a command-line option. Its file names are relative to the folder. */
    public static Source textIn(Path folder, String name) {
        return new DiskSource(name, folder.resolve("-"));
    }

    @Override
    public Source sibling(String other) {
        try {
            Path found = path.resolveSibling(other);
            if (!Files.exists(found)) {
                // Accept backslashes, since a scenario written on Windows may run on a Linux cluster.
                Path portable = other.startsWith("~/")
                        ? Path.of(System.getProperty("user.home"), other.substring(2))
                        : path.resolveSibling(other.replace('\\', '/'));
                found = Files.exists(portable) ? portable : found;
            }
            return new DiskSource(shown(other), found);
        } catch (InvalidPathException e) {
            throw new InputException("'" + other + "' is not a valid file name", e);
        }
    }

    @Override
    public Optional<Source> inside(String file) {
        return Files.isRegularFile(path.resolve(file))
                ? Optional.of(new DiskSource(name + "/" + file, path.resolve(file)))
                : Optional.empty();
    }

    private String shown(String other) {
        boolean isFile = name.endsWith(String.valueOf(path.getFileName()));
        return isFile ? Path.of(name).resolveSibling(other).toString() : other;
    }

    @Override
    public byte[] read(int limit) {
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder; expected a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            // Pipes have no size, so the read is bounded too.
            byte[] bytes = Files.size(path) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw Source.tooLarge(name, limit);
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException("there is no file " + name + similarFile(), e);
        } catch (AccessDeniedException e) {
            throw new InputException("cannot read " + name + ": permission denied", e);
        } catch (IOException e) {
            throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
        }
    }

    private String similarFile() {
        String[] names = path.resolveSibling(".").toFile().list();
        return names == null
                ? ""
                : Names.nearest(String.valueOf(path.getFileName()), new TreeSet<>(Arrays.asList(names)))
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse("");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiskSource source && path.normalize().equals(source.path.normalize());
    }

    @Override
    public int hashCode() {
        return path.normalize().hashCode();
    }
}
