package org.micropotts.engine.model.cells;

import java.io.IOException;
import java.util.BitSet;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.store.Points;
import org.micropotts.engine.store.SealedFile;

/** The sites that a cell held at the end of a run, from which another run can start. */
public final class SavedCell {

    /** Its name in a folder of results. */
    public static final String FILE = NamedFiles.SAVED_CELL;

    private static final SealedFile FORMAT = new SealedFile("saved cell", 1);

    private SavedCell() {}

    /** The bytes of the file. */
    public static byte[] encode(Mask cell) throws IOException {
        Grid grid = cell.grid();
        BitSet sites = new BitSet(grid.size());
        for (int column = 0; column < grid.columns(); column++) {
            for (int row = 0; row < grid.rows(); row++) {
                if (cell.contains(column, row)) {
                    sites.set(row * grid.columns() + column);
                }
            }
        }
        return FORMAT.seal(out -> {
            Points.writeGrid(out, grid);
            SealedFile.writeBytes(out, sites.toByteArray());
        });
    }

    /** Reads the value of {@code cell.from}. */
    static BitMask read(InputFile file) {
        BitMask cell;
        try {
            cell = FORMAT.open(
                    file.bytes(), file.name(), "expected the folder of a finished run, or its " + FILE, in -> {
                        Grid grid = Points.readGrid(in);
                        BitSet sites = BitSet.valueOf(SealedFile.readBytes(in));
                        return new BitMask(grid, (column, row) -> sites.get(row * grid.columns() + column));
                    });
        } catch (InputException e) {
            throw new ParameterException("cell.from", String.valueOf(e.getMessage()));
        }
        if (cell.count() == 0) {
            throw new ParameterException("cell.from", "the cell of " + file.name() + " had detached; nothing is left");
        }
        return cell;
    }

    /** Refuses a pattern that a saved cell does not fit on. */
    static void requireSuits(BitMask cell, BitMask pattern) {
        Bounds room = pattern.grid().bounds().grown(-pattern.grid().spacing());
        if (!room.union(cell.bounds()).equals(room)) {
            throw new ParameterException("lattice.size", "too small for the cell of cell.from");
        }
        if (cell.members().mapToObj(cell::position).noneMatch(site -> pattern.holds(site.x(), site.y()))) {
            throw new ParameterException("cell.from", "that cell lies off this pattern");
        }
    }
}
