package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.engine.store.Lists;
import org.micropotts.engine.store.SealedFile;

/** The layouts of a saved run. Only the current one is written. */
public enum StateFormat {
    /** Version 1 of one cell: without running means of the arcs, shades, a track, or measures in its records. */
    ONE_CELL_1,
    /** Version 2 of one cell. */
    ONE_CELL_2,
    /** Version 1 of a colony, whose cells are laid out as in {@link #ONE_CELL_2}. */
    COLONY_1,
    /** Version 3, of any number of cells. */
    CURRENT;

    private static final int VERSION = 3;

    public static void write(DataOutput out) throws IOException {
        out.writeInt(VERSION);
    }

    /** One cell and a colony used to count their versions apart, so this needs to know which the scenario has. */
    public static StateFormat read(DataInput in, boolean colony) throws IOException {
        int version = in.readInt();
        if (version == VERSION) {
            return CURRENT;
        } else if (version == 1) {
            return colony ? COLONY_1 : ONE_CELL_1;
        } else if (version == 2 && !colony) {
            return ONE_CELL_2;
        }
        throw new IOException("The run's state has version " + version + ", which this release does not know");
    }

    /** Whether what is kept for each cell comes after the number of cells. */
    public boolean listsCells() {
        return this == COLONY_1 || this == CURRENT;
    }

    /** Reads something of each cell. */
    public <T> List<T> readEachCell(DataInput in, SealedFile.Decoder<T> reader) throws IOException {
        return listsCells() ? Lists.read(in, reader) : List.of(reader.read(in));
    }
}
