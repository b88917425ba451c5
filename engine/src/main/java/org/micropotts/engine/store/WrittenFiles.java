package org.micropotts.engine.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The list of the files in a folder that micropotts wrote. Each shard keeps its own list, so that no two processes
 * write one file.
 */
final class WrittenFiles {
    private static final String HEADER = "# Files that micropotts wrote, format 1";
    private static final String PREFIX = "files-";

    private final Path home;
    private final Path own;
    private final Set<String> names = new LinkedHashSet<>();

    WrittenFiles(Path home, int part) throws IOException {
        this.home = home;
        this.own = home.resolve(PREFIX + part);
        refresh();
    }

    /** Whether a path stays within the folder, and clear of hidden files. */
    static boolean isValid(String path) {
        for (String level : path.split("/", -1)) {
            if (level.isBlank() || level.startsWith(".")) {
                return false;
            }
        }
        for (int i = 0; i < path.length(); i++) {
            if (path.charAt(i) < ' ' || "\\:".indexOf(path.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Reads the lists again, for what other shards have added. */
    void refresh() throws IOException {
        for (Path list : lists()) {
            for (String line : new String(Files.readAllBytes(list), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.equals(HEADER) && isValid(line)) {
                    names.add(line);
                }
            }
        }
    }

    Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    void add(String name) throws IOException {
        if (!names.contains(name)) {
            // The line end comes first, so that a line which a full disk cut short does not spoil the next.
            String line = (Files.exists(own) ? "" : HEADER) + "\n" + name;
            Files.writeString(own, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            names.add(name);
        }
    }

    void clear() throws IOException {
        for (Path list : lists()) {
            Files.delete(list);
        }
        names.clear();
    }

    private List<Path> lists() throws IOException {
        List<Path> lists = new ArrayList<>();
        if (Files.isDirectory(home)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(home, PREFIX + "*")) {
                entries.forEach(lists::add);
            }
        }
        return lists;
    }
}
