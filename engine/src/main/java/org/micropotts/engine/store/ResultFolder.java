package org.micropotts.engine.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.micropotts.api.InputException;
import org.micropotts.api.output.ResultFiles;

/**
 * A folder of results that this process has locked. A file appears whole or not at all, and no file is removed or
 * replaced that micropotts did not write. The hidden folder {@code .micropotts} holds the lock, the list of written
 * files and unfinished files. Thread-safe.
 */
public final class ResultFolder implements ResultFiles, AutoCloseable {
    /** What to do with earlier results. */
    public enum Mode {
        /** Refuse a folder that has any. */
        NEW,
        /** Remove them, but not before the first new file is ready. */
        OVERWRITE,
        /** Keep them, and replace those that are written again. */
        RESUME
    }

    private static final String HOME = ".micropotts";

    /** The byte of the lock file that is locked during {@link #inTurn}. */
    private static final int TURN = Integer.MAX_VALUE - 1;

    /** Files by which results are recognised even if a copy has lost the hidden folder. */
    private static final List<String> MARKS = List.of(
            "summary.json", "provenance.json", "scenario.yaml", "series.csv", "runs.csv", "fit.json", "report.html");

    private final Path folder;
    private final int part;
    private final FolderLock lock;
    private final WrittenFiles written;
    private final Consumer<String> warnings;
    private final AtomicLong temporaries = new AtomicLong();
    private boolean clearFirst;

    private ResultFolder(Path folder, Mode mode, int part, FolderLock lock, Consumer<String> warnings)
            throws IOException {
        this.folder = folder;
        this.part = part;
        this.lock = lock;
        this.written = new WrittenFiles(folder.resolve(HOME), part);
        this.warnings = warnings;
        this.clearFirst = mode != Mode.RESUME && part == 0;
    }

    /**
     * Opens a folder, and makes it if need be.
     *
     * @throws InputException if it cannot be written, is in use, or holds results that the mode does not allow
     */
    public static ResultFolder open(Path folder, Mode mode, Consumer<String> warnings) {
        return open(folder, mode, 0, warnings);
    }

    /**
     * Opens a folder for one of several processes that write different files. It excludes another process with the same
     * part, and one that opens the whole folder. Earlier results are kept.
     *
     * @param part from 1
     */
    public static ResultFolder openPart(Path folder, int part, Consumer<String> warnings) {
        return open(folder, Mode.RESUME, part, warnings);
    }

    /** Makes and opens the first of {@code NAME}, {@code NAME-2}, ... that does not exist in a parent folder. */
    public static ResultFolder create(Path parent, String name, Consumer<String> warnings) {
        try {
            Files.createDirectories(parent);
            int number = 1;
            while (!claim(parent.resolve(numbered(name, number)))) {
                number++;
            }
            return open(parent.resolve(numbered(name, number)), Mode.NEW, warnings);
        } catch (IOException e) {
            throw new InputException(
                    "cannot make a folder in " + parent + ": " + reason(e) + "; name another with -o", e);
        }
    }

    /** Whether a folder holds results. */
    public static boolean holdsResults(Path folder) throws IOException {
        List<String> names = new ArrayList<>(MARKS);
        names.addAll(new WrittenFiles(folder.resolve(HOME), 0).names());
        for (String name : names) {
            if (Files.exists(folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    private static ResultFolder open(Path folder, Mode mode, int part, Consumer<String> warnings) {
        try {
            // Before the lock too, so that a refusal leaves nothing behind in a folder that is not ours.
            if (!Files.isDirectory(folder.resolve(HOME))) {
                requireAllowed(folder, mode);
            }
            Path home = Files.createDirectories(folder.resolve(HOME)).toRealPath();
            FolderLock lock = FolderLock.take(home.resolve("lock"), part, warnings)
                    .orElseThrow(() -> new InputException(
                            folder + " is in use by another micropotts; wait for it, or name another folder with -o"));
            try {
                requireAllowed(folder, mode);
                Optional<String> localLocks = MountTable.read().localLocksAt(home);
                if (localLocks.isPresent()) {
                    warnings.accept("the locks of this file system (" + localLocks.get()
                            + ") hold on one machine only, so " + FolderLock.ADVICE);
                }
                try (DirectoryStream<Path> unfinished =
                        Files.newDirectoryStream(home, part == 0 ? "new-*" : "new-" + part + "-*")) {
                    for (Path file : unfinished) {
                        Files.deleteIfExists(file);
                    }
                }
                return new ResultFolder(folder, mode, part, lock, warnings);
            } catch (IOException | RuntimeException e) {
                lock.release();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException("cannot write results to " + folder + ": " + reason(e), e);
        }
    }

    private static void requireAllowed(Path folder, Mode mode) throws IOException {
        if (mode == Mode.NEW && holdsResults(folder)) {
            throw new InputException(
                    folder
                            + " already holds results; name another folder with -o, replace them with --overwrite, or go on with --resume");
        }
    }

    public Path path() {
        return folder;
    }

    /** The files that micropotts wrote here, as paths with {@code /}. Some may have been deleted since. */
    public synchronized List<String> written() {
        return clearFirst ? List.of() : List.copyOf(written.names());
    }

    /** A folder below this one, made when its first file is written. */
    public ResultFiles within(String subfolder) {
        return (name, content) -> writePath(subfolder + "/" + plain(name), content);
    }

    @Override
    public void write(String name, Content content) throws IOException {
        writePath(plain(name), content);
    }

    /** Writes a file whose path may have folders, separated by {@code /}. */
    public void writePath(String path, Content content) throws IOException {
        if (!WrittenFiles.isValid(path)) {
            throw new IllegalArgumentException("'" + path + "' is not a valid name for a result");
        }
        Path temporary = folder.resolve(HOME).resolve("new-" + part + "-" + temporaries.incrementAndGet());
        try {
            try (FileOutputStream file = new FileOutputStream(temporary.toFile())) {
                // Writers that wrap the stream tend to close it, but the file must stay open until it is synced.
                OutputStream out = new BufferedOutputStream(file, 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                file.getFD().sync();
            }
            publish(temporary, path);
        } catch (IOException e) {
            throw new IOException("cannot write " + folder.resolve(path) + ": " + reason(e), e);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Removes a file if micropotts wrote it, and the folders that this leaves empty. */
    public synchronized void delete(String path) throws IOException {
        Path file = folder.resolve(path);
        if (!written.names().contains(path) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
        Path top = folder.toRealPath();
        if (!parent.startsWith(top)) {
            return;
        }
        Files.delete(file);
        for (Path empty = parent; empty != null && !empty.equals(top); empty = empty.getParent()) {
            try {
                Files.delete(empty);
            } catch (DirectoryNotEmptyException e) {
                return;
            }
        }
    }

    /** Runs an action under a lock that all shards of the folder share, and waits for that lock. */
    public <T> T inTurn(Callable<T> action) throws Exception {
        Path file = folder.resolve(HOME).toRealPath().resolve("lock");
        Optional<FolderLock> turn = part == 0 ? Optional.empty() : FolderLock.take(file, TURN, warnings);
        while (part > 0 && turn.isEmpty()) {
            Thread.sleep(20);
            turn = FolderLock.take(file, TURN, warnings);
        }
        try {
            synchronized (this) {
                written.refresh();
            }
            return action.call();
        } finally {
            if (turn.isPresent()) {
                turn.get().release();
            }
        }
    }

    /** Releases the lock. */
    @Override
    public void close() throws IOException {
        lock.release();
    }

    private synchronized void publish(Path temporary, String path) throws IOException {
        if (clearFirst) {
            for (String earlier : List.copyOf(written.names())) {
                delete(earlier);
            }
            written.clear();
            clearFirst = false;
        }
        Path target = folder.resolve(path);
        Files.createDirectories(target.toAbsolutePath().getParent());
        if (!written.names().contains(path) && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            written.refresh();
            if (!written.names().contains(path)) {
                if (Files.isRegularFile(target) && Files.mismatch(target, temporary) < 0) {
                    return;
                }
                moveAside(target);
            }
        }
        written.add(path);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private void moveAside(Path foreign) throws IOException {
        Path aside = foreign;
        for (int number = 1; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); number++) {
            aside = foreign.resolveSibling(numbered(foreign.getFileName() + ".kept", number));
        }
        Files.move(foreign, aside);
        warnings.accept(foreign + " was not written by micropotts, so it is kept as " + aside.getFileName());
    }

    private static String plain(String name) {
        if (name.contains("/")) {
            throw new IllegalArgumentException("'" + name + "' is not a plain file name");
        }
        return name;
    }

    private static boolean claim(Path folder) throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    private static String numbered(String name, int number) {
        return number == 1 ? name : name + "-" + number;
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, not a folder";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null
                ? fault.getReason()
                : String.valueOf(e.getMessage());
    }
}
