package org.micropotts.engine.work.shard;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.ensemble.CellSums;
import org.micropotts.engine.work.ensemble.RunRow;

/**
 * The finished runs of a shard in order, in a file that only grows. After the last row of each condition come its sums.
 * The shard's checkpoint holds a {@link Mark} up to which the file is valid; what lies beyond is dropped when the shard
 * goes on.
 */
final class Journal implements AutoCloseable {

    static final SealedFile SUMS = new SealedFile("sum of replicates", 1);

    private static final int BUFFER = 1 << 16;

    /** A length of the file, and the CRC-32 of that much. */
    record Mark(long length, long checksum) {
        static final Mark START = new Mark(0, 0);
    }

    private final Path path;
    private final CRC32 checksum;
    private final RandomAccessFile file;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(pending);
    private long length;

    /** Opens the journal to go on at a mark. */
    Journal(ResultFolder folder, Shard shard, Mark mark) throws IOException {
        path = folder.path().resolve(shard.journal());
        checksum = verify(folder.path(), shard, mark);
        if (mark.length() == 0) {
            folder.writePath(shard.journal(), empty -> {});
        }
        length = mark.length();
        file = new RandomAccessFile(path.toFile(), "rw");
        file.setLength(length);
        file.seek(length);
    }

    /** Throws an {@link InputException} unless the journal is whole up to a mark. */
    static CRC32 verify(Path folder, Shard shard, Mark mark) throws IOException {
        Path path = folder.resolve(shard.journal());
        CRC32 checksum = new CRC32();
        long left = mark.length();
        if (left > 0 && Files.exists(path) && Files.size(path) >= left) {
            try (InputStream in = Files.newInputStream(path)) {
                for (; left > 0; left -= Math.min(left, BUFFER)) {
                    checksum.update(in.readNBytes((int) Math.min(left, BUFFER)));
                }
            }
        }
        if (left > 0 || checksum.getValue() != mark.checksum()) {
            throw new InputException(path + " is " + (Files.exists(path) ? "damaged" : "missing")
                    + ", and the checkpoint depends on it; " + ShardState.remedy(shard));
        }
        return checksum;
    }

    void add(RunRow row) throws IOException {
        row.save(out);
        if (pending.size() > BUFFER) {
            flush();
        }
    }

    /** Ends a condition; without sums if none were kept. */
    void add(@Nullable CellSums sums) throws IOException {
        SealedFile.writeBytes(out, sums == null ? new byte[0] : SUMS.seal(sums::save));
    }

    /** Flushes the buffer, and returns the mark that is safe to store after a {@link #sync()}. */
    Mark flush() throws IOException {
        byte[] bytes = pending.toByteArray();
        try {
            file.write(bytes);
        } catch (IOException e) {
            throw unwritable(e);
        }
        pending.reset();
        checksum.update(bytes);
        length += bytes.length;
        return new Mark(length, checksum.getValue());
    }

    /** Waits until what was flushed is on the disk. Other threads may go on adding. */
    void sync() throws IOException {
        try {
            file.getFD().sync();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private IOException unwritable(IOException cause) {
        return new IOException("cannot write " + path + ": " + cause.getMessage(), cause);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
