package org.micropotts.engine.model;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Shapes;
import org.micropotts.engine.results.SealedFile;

/** The sites that a cell held at the end of a run, from which another run can start. */
public final class SavedCell implements Mask {

    /** Its name in a folder of results. */
    public static final String FILE = "cell.state";

    private static final SealedFile FORMAT = new SealedFile("saved cell", 1);

    private final Grid grid;
    private final BitSet sites;

    private SavedCell(Grid grid, BitSet sites) {
        this.grid = grid;
        this.sites = sites;
    }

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
            out.writeDouble(grid.x0());
            out.writeDouble(grid.y0());
            out.writeDouble(grid.spacing());
            out.writeInt(grid.columns());
            out.writeInt(grid.rows());
            SealedFile.writeBytes(out, sites.toByteArray());
        });
    }

    /** Reads the value of {@code cell.from}. */
    static SavedCell read(InputFile file) {
        SavedCell cell;
        try {
            cell = FORMAT.open(
                    file.bytes(),
                    file.name(),
                    "expected the folder of a finished run, or its " + FILE,
                    in -> new SavedCell(
                            new Grid(in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), in.readInt()),
                            BitSet.valueOf(SealedFile.readBytes(in))));
        } catch (InputException e) {
            throw new ParameterException("cell.from", String.valueOf(e.getMessage()));
        }
        if (cell.sites.isEmpty()) {
            throw new ParameterException("cell.from", "the cell of " + file.name() + " had detached; nothing is left");
        }
        return cell;
    }

    /** The cell on another lattice and pattern. */
    int[] sitesOn(Ground ground) {
        Bounds room = ground.grid().bounds().grown(-ground.grid().spacing());
        if (!room.union(bounds()).equals(room)) {
            throw new ParameterException("lattice.size", "too small for the cell of cell.from");
        }
        int[] members = Shapes.largestPiece(ground.sites(), this);
        if (Arrays.stream(members).noneMatch(site -> ground.kind(site) == Ground.ADHESIVE)) {
            throw new ParameterException("cell.from", "that cell lies off this pattern");
        }
        return members;
    }

    /** The rectangle round the sites. */
    Bounds bounds() {
        int left = grid.columns();
        int right = 0;
        for (int site = sites.nextSetBit(0); site >= 0; site = sites.nextSetBit(site + 1)) {
            left = Math.min(left, site % grid.columns());
            right = Math.max(right, site % grid.columns());
        }
        int top = sites.nextSetBit(0) / grid.columns();
        int bottom = (sites.length() - 1) / grid.columns();
        return new Bounds(grid.x(left), grid.y(top), grid.x(right), grid.y(bottom)).grown(grid.spacing() / 2);
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public boolean contains(int column, int row) {
        return column >= 0
                && row >= 0
                && column < grid.columns()
                && row < grid.rows()
                && sites.get(row * grid.columns() + column);
    }
}
