package org.micropotts.engine.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The right to write a folder, or one part of it. The system takes it back when the process ends, however it ends. */
final class FolderLock {
    /** What a user must see to where locks do not hold. */
    static final String ADVICE =
            "start no second run in the folder, and give shards that you start yourself one --seed";

    /** Closing any channel to a file drops all locks of the process on it, so its holders share one channel. */
    private static final Map<Path, Shared> OPEN = new HashMap<>();

    private static final class Shared {
        final FileChannel channel;
        int holders;

        Shared(FileChannel channel) {
            this.channel = channel;
        }
    }

    private final Path file;
    private final Shared shared;
    private @Nullable FileLock lock;

    private FolderLock(Path file, Shared shared) {
        this.file = file;
        this.shared = shared;
    }

    /**
     * Takes the lock unless another holds it.
     *
     * @param part from 1, or 0 for the whole folder
     * @param warnings is told if the file system has no locks
     */
    static Optional<FolderLock> take(Path file, int part, Consumer<String> warnings) throws IOException {
        synchronized (OPEN) {
            Shared shared = OPEN.get(file);
            if (shared == null) {
                shared = new Shared(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
                OPEN.put(file, shared);
            }
            shared.holders++;
            FolderLock holder = new FolderLock(file, shared);
            try {
                holder.lock = shared.channel.tryLock(part, part == 0 ? Integer.MAX_VALUE : 1, false);
            } catch (OverlappingFileLockException e) {
                holder.lock = null;
            } catch (IOException e) {
                warnings.accept("this file system has no locks (" + e.getMessage() + "), so " + ADVICE);
                return Optional.of(holder);
            }
            if (holder.lock == null) {
                holder.release();
                return Optional.empty();
            }
            return Optional.of(holder);
        }
    }

    void release() throws IOException {
        synchronized (OPEN) {
            if (lock != null && lock.isValid()) {
                lock.release();
            }
            if (--shared.holders == 0) {
                OPEN.remove(file);
                shared.channel.close();
            }
        }
    }
}
