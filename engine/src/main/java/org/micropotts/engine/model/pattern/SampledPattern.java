package org.micropotts.engine.model.pattern;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MaskContours;
import org.micropotts.engine.model.traction.AdhesiveSites;
import org.micropotts.engine.model.traction.DiscKernel;

/** The pattern on the grid that results are given on. */
public final class SampledPattern {
    /** Whole numbers of these keep a running sum of the ligand from drifting. */
    public static final int LIGAND_LEVELS = 255;

    private final PlacedPattern pattern;
    private final BitMask sites;
    private final double area;

    /** By site of {@link #sites}: what its ligand lacks, in {@link #LIGAND_LEVELS}ths. Null if none lacks any. */
    private byte @Nullable [] lacking;

    private long lackInAll;
    private @Nullable List<Contour> contours;
    private @Nullable AdhesiveSites blocks;

    /** On any grid. */
    public SampledPattern(PlacedPattern pattern, Grid grid) {
        this.pattern = pattern;
        sites = new BitMask(grid, (column, row) -> sample(grid, column, row));
        area = (sites.count() - (double) lackInAll / LIGAND_LEVELS) * (grid.spacing() * grid.spacing());
    }

    /** On the model's own grid, which must hold some of it. */
    public static SampledPattern of(PlacedPattern pattern, Grid grid, Notes notes) {
        SampledPattern sampled = new SampledPattern(pattern, grid);
        if (sampled.area == 0) {
            throw new ParameterException(
                    "pattern",
                    "no lattice site is adhesive: the pattern is empty, beyond the lattice, or finer than lattice.spacing");
        }
        notes.derived("lattice.columns", grid.columns(), "");
        notes.derived("lattice.rows", grid.rows(), "");
        if (!pattern.endless()) {
            notes.derived("pattern.adhesive-area", sampled.area, "um^2");
        }
        return sampled;
    }

    /** Notes what a site's ligand lacks, and returns whether it is adhesive. */
    private boolean sample(Grid grid, int column, int row) {
        if (!pattern.contains(grid.x(column), grid.y(row))) {
            return false;
        }
        long lack = Math.round(LIGAND_LEVELS * (1 - pattern.ligand(grid.x(column), grid.y(row))));
        if (lack > 0) {
            lacking = lacking == null ? new byte[grid.size()] : lacking;
            lacking[column * grid.rows() + row] = (byte) lack;
            lackInAll += lack;
        }
        return true;
    }

    /** Whether each adhesive site counts in full. */
    public boolean hasEvenLigand() {
        return lacking == null;
    }

    /** What a site's ligand lacks, in {@link #LIGAND_LEVELS}ths; 0 off the pattern. */
    public int lackAt(int column, int row) {
        return lacking == null ? 0 : lacking[column * sites.grid().rows() + row] & 0xFF;
    }

    /** See {@link CellResult#ligand}. */
    public Optional<Shading> ligand() {
        return hasEvenLigand()
                ? Optional.empty()
                : Optional.of(new Shading() {
                    @Override
                    public Grid grid() {
                        return sites.grid();
                    }

                    @Override
                    public double at(int column, int row) {
                        return 1 - (double) lackAt(column, row) / LIGAND_LEVELS;
                    }
                });
    }

    /** The adhesive sites. */
    public BitMask sites() {
        return sites;
    }

    /** The same, and those of an endless pattern beyond the grid. */
    public AdhesiveSites adhesiveSites() {
        Grid grid = sites.grid();
        return new AdhesiveSites(grid, (column, row) -> {
            boolean adhesive = Grids.holds(grid, column, row)
                    ? sites.contains(column, row)
                    : pattern.endless() && pattern.contains(grid.x(column), grid.y(row));
            return adhesive ? 1 : 0;
        });
    }

    /** See {@link AdhesiveSites#inBlocks}. */
    public synchronized AdhesiveSites adhesiveBlocks() {
        if (blocks == null) {
            blocks = adhesiveSites().inBlocks();
        }
        return blocks;
    }

    /** The adhesive sites on the grid, or else on a part of the lattice round some cells that have left it. */
    public Mask around(Bounds cells) {
        return Boxes.holds(sites.grid().bounds(), cells)
                ? sites
                : adhesiveSites().on(DiscKernel.gridAround(cells, sites.grid()));
    }

    /** The part of the pattern that a cell covers; of an endless pattern, the part of the cell that is on it. */
    public double coverage(double cellArea, double adhesiveArea) {
        return adhesiveArea == 0 ? 0 : adhesiveArea / (pattern.endless() ? cellArea : area);
    }

    /** The outlines of the pattern, then those of its holes, placed between the sites by bisection. */
    public synchronized List<Contour> contours() {
        if (contours == null) {
            contours = MaskContours.of(sites, this::edgeBetween, 0);
        }
        return contours;
    }

    private double edgeBetween(int column, int row, int outerColumn, int outerRow) {
        Grid grid = sites.grid();
        boolean onGrid = Grids.holds(grid, outerColumn, outerRow);
        double x = grid.x(column);
        double y = grid.y(row);
        double crossing = 0.5;
        for (double step = 0.25; step > 0.01 && onGrid; step /= 2) {
            crossing +=
                    pattern.contains(x + crossing * (grid.x(outerColumn) - x), y + crossing * (grid.y(outerRow) - y))
                            ? step
                            : -step;
        }
        return crossing;
    }
}
