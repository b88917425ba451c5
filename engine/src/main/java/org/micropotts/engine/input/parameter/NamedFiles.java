package org.micropotts.engine.input.parameter;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.micropotts.api.InputFile;
import org.micropotts.api.Progress;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Source;
import org.micropotts.engine.input.yaml.Trees;

/**
 * The files that a scenario names. Each is read once, however many runs use it, and gets a name under which it is kept
 * with the results. Thread-safe.
 */
public final class NamedFiles {
    /** The file that a folder of results stands for. */
    public static final String SAVED_CELL = "cell.state";

    /** The largest input file, in bytes. */
    public static final int SIZE_LIMIT = 1 << 30;

    /**
     * A file that was read.
     *
     * @param kept its path within a folder of results
     */
    public record Entry(InputFile file, String kept) {
        public String sha256() {
            return NamedFiles.sha256(file.bytes());
        }
    }

    private final Map<Source, Entry> bySource = new LinkedHashMap<>();
    private final IdentityHashMap<Node.Scalar, Entry> byMention = new IdentityHashMap<>();
    private Progress progress = Progress.SILENT;

    /** Lets the files that are opened from now on report how far their reading has got. */
    public synchronized void reportTo(Progress progress) {
        this.progress = progress;
    }

    /** The hash of a content, in hexadecimal digits. */
    public static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    synchronized InputFile open(Node.Scalar mention) {
        Source source = mention.location().source().sibling(mention.text());
        // Naming a folder of results means the saved cell in it.
        Optional<Source> cell = source.inside(SAVED_CELL);
        source = cell.orElse(source);
        Entry entry = bySource.get(source);
        if (entry == null) {
            entry = new Entry(
                    InputFiles.of(mention.text(), source.read(SIZE_LIMIT), progress),
                    freeName(mention.text() + (cell.isPresent() ? "/" + SAVED_CELL : "")));
            bySource.put(source, entry);
        }
        byMention.put(mention, entry);
        return entry.file();
    }

    /** The files that were read so far, in that order. */
    public synchronized List<Entry> entries() {
        return List.copyOf(bySource.values());
    }

    /** Those of them that a tree names. */
    public synchronized List<Entry> namedIn(Node tree) {
        Set<Entry> named = new LinkedHashSet<>();
        Trees.mapScalars(tree, scalar -> {
            Optional.ofNullable(byMention.get(scalar)).ifPresent(named::add);
            return scalar;
        });
        return List.copyOf(named);
    }

    /** A copy of a tree in which the files that were read so far are called by their {@link Entry#kept()} paths. */
    public synchronized Node relocated(Node tree) {
        return Trees.mapScalars(tree, scalar -> {
            Entry entry = byMention.get(scalar);
            return entry == null ? scalar : new Node.Scalar(entry.kept(), false, scalar.location());
        });
    }

    private String freeName(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceAll("[^\\p{L}\\p{N}._ +-]|^\\.|^$", "_");
        Set<String> taken = new HashSet<>();
        for (Entry entry : bySource.values()) {
            taken.add(entry.kept().toLowerCase(Locale.ROOT));
        }
        String kept = "inputs/" + name;
        for (int n = 2; taken.contains(kept.toLowerCase(Locale.ROOT)); n++) {
            kept = "inputs/" + n + "-" + name;
        }
        return kept;
    }
}
