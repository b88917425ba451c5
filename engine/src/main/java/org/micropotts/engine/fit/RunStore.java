package org.micropotts.engine.fit;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.micropotts.api.InputException;
import org.micropotts.engine.parameter.NamedFiles;
import org.micropotts.engine.results.ResultFolder;

/**
 * Keeps each finished run of a fit in its folder. The search is deterministic, so resuming replays it from the start
 * and finds those runs here.
 */
final class RunStore {
    private static final String FOLDER = "checkpoint/";
    private static final int VERSION = 1;

    private final ResultFolder folder;

    RunStore(ResultFolder folder) {
        this.folder = folder;
    }

    /** The run of a description, from the folder or else from the simulation. */
    Observation get(String description, Supplier<Observation> simulation) throws IOException {
        String name = FOLDER
                + NamedFiles.sha256(description.getBytes(StandardCharsets.UTF_8))
                        .substring(0, 24) + ".run";
        Path file = folder.path().resolve(name);
        if (folder.written().contains(name) && Files.isRegularFile(file)) {
            return read(file);
        }
        Observation observation = simulation.get();
        folder.writePath(name, stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            DataOutputStream out = new DataOutputStream(checked);
            out.writeInt(VERSION);
            observation.save(out);
            out.writeLong(checked.getChecksum().getValue());
        });
        return observation;
    }

    private static Observation read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        CRC32 checksum = new CRC32();
        int length = bytes.length - Long.BYTES;
        checksum.update(bytes, 0, Math.max(0, length));
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (length < Integer.BYTES
                || ByteBuffer.wrap(bytes).getLong(length) != checksum.getValue()
                || in.readInt() != VERSION) {
            throw new InputException("the checkpoint " + file
                    + " is damaged or of another version; delete it and resume, and its run is repeated");
        }
        return Observation.restore(in);
    }

    void clear() throws IOException {
        for (String name : folder.written()) {
            if (name.startsWith(FOLDER)) {
                folder.delete(name);
            }
        }
    }
}
