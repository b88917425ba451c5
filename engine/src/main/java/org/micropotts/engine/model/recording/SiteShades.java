package org.micropotts.engine.model.recording;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.store.Points;
import org.micropotts.engine.store.SealedFile;

/** The shades of a cell's sites at one moment, in a byte each. */
public final class SiteShades implements Shading {
    private static final int STRONGEST = 255;

    private final Grid grid;
    private final byte[] shades;

    /** Gives the shade of a site. */
    @FunctionalInterface
    public interface Source {
        double at(int column, int row);
    }

    private SiteShades(Grid grid, byte[] shades) {
        this.grid = grid;
        this.shades = shades;
    }

    /** Of the sites of a cell within its bounds; nothing if none has a shade. The source counts on the cell's grid. */
    public static Optional<SiteShades> of(Mask cell, Bounds bounds, Source source) {
        Grid lattice = cell.grid();
        double spacing = lattice.spacing();
        int left = (int) Math.round((bounds.minX() - lattice.x0()) / spacing + 0.5);
        int top = (int) Math.round((bounds.minY() - lattice.y0()) / spacing + 0.5);
        Grid grid = new Grid(lattice.x(left), lattice.y(top), spacing, (int) Math.round(bounds.width() / spacing), (int)
                Math.round(bounds.height() / spacing));
        byte[] shades = new byte[grid.size()];
        boolean any = false;
        for (int i = 0; i < shades.length; i++) {
            int column = left + i % grid.columns();
            int row = top + i / grid.columns();
            if (cell.contains(column, row)) {
                shades[i] = (byte) Math.round(STRONGEST * Math.max(0, Math.min(1, source.at(column, row))));
                any |= shades[i] != 0;
            }
        }
        return any ? Optional.of(new SiteShades(grid, shades)) : Optional.empty();
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public double at(int column, int row) {
        return Byte.toUnsignedInt(shades[row * grid.columns() + column]) / (double) STRONGEST;
    }

    public static void save(Optional<SiteShades> shading, DataOutput out) throws IOException {
        out.writeBoolean(shading.isPresent());
        if (shading.isPresent()) {
            Grid grid = shading.get().grid;
            Points.write(out, new Point(grid.x0(), grid.y0()));
            out.writeInt(grid.columns());
            out.writeInt(grid.rows());
            SealedFile.writeBytes(out, shading.get().shades);
        }
    }

    public static Optional<SiteShades> restore(double spacing, DataInput in) throws IOException {
        return !in.readBoolean()
                ? Optional.empty()
                : Optional.of(new SiteShades(
                        new Grid(in.readDouble(), in.readDouble(), spacing, in.readInt(), in.readInt()),
                        SealedFile.readBytes(in)));
    }
}
