package org.micropotts.engine.work.shard;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import org.micropotts.engine.work.ensemble.CellSums;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.study.Study;

/**
 * Reads the journals of all shards as one, run by run. It keeps no file open, since a caller may stop iterating at any
 * point.
 */
final class JournalReader {

    private static final int ROWS_AT_ONCE = 256;

    /** Where the sums of some replicates lie. */
    record SumsAt(Path file, long position, int length) {
        void addTo(CellSums sums) throws IOException {
            try (SeekableByteChannel channel = Files.newByteChannel(file).position(position)) {
                byte[] bytes = Channels.newInputStream(channel).readNBytes(length);
                Journal.SUMS.open(bytes, file.toString(), "merge again", sums::addSaved);
            }
        }
    }

    /** A run's row, and the sums that follow it, if any do. */
    record RowAndSums(int run, RunRow row, Optional<SumsAt> sums) {}

    /** A buffer that tells how far it has read ahead, so that the position of an entry in the file is known. */
    private static final class ReadAheadStream extends BufferedInputStream {
        ReadAheadStream(InputStream in) {
            super(in);
        }

        synchronized int readAhead() {
            return count - pos;
        }
    }

    private final Study study;
    private final Path folder;
    private final Iterator<Shard> shards;
    private final Deque<RowAndSums> read = new ArrayDeque<>();
    private Shard shard;
    private int run;
    private long position;

    JournalReader(Study study, StudyPlan plan, Path folder) {
        this.study = study;
        this.folder = folder;
        shards = plan.all().iterator();
        shard = shards.next();
    }

    /** The next run. Call it at most once for each run of the study. */
    RowAndSums next() {
        try {
            if (read.isEmpty()) {
                readMore();
            }
            return read.remove();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readMore() throws IOException {
        while (run == shard.to(study)) {
            shard = shards.next();
            position = 0;
        }
        Path file = folder.resolve(shard.journal());
        try (SeekableByteChannel channel = Files.newByteChannel(file).position(position);
                ReadAheadStream buffer = new ReadAheadStream(Channels.newInputStream(channel));
                DataInputStream in = new DataInputStream(buffer)) {
            for (; read.size() < ROWS_AT_ONCE && run < shard.to(study); run++) {
                RunRow row = RunRow.restore(in);
                int length = shard.closesCondition(run, study) ? in.readInt() : 0;
                Optional<SumsAt> sums = length == 0
                        ? Optional.empty()
                        : Optional.of(new SumsAt(file, channel.position() - buffer.readAhead(), length));
                in.skipNBytes(length);
                read.add(new RowAndSums(run, row, sums));
            }
            position = channel.position() - buffer.readAhead();
        }
    }
}
