package org.micropotts.engine.potts.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MaskContours;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Side;
import org.micropotts.engine.model.geometry.Tiling;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** The mean shape of a run's cells on the lattice, and its division among them. */
record MeanShapes(RunMeans means) {
    /** Of all cells as one. */
    MeanShape whole() {
        Grid lattice = means.model.grid();
        Sites sites = new Sites(
                means.inOwnFrame ? DiscKernel.gridAround(means.layout().bounds(), lattice) : lattice);
        int[] counts = counts(sites, means.living);
        return MeanShape.of(
                sites.grid(),
                (column, row) -> counts[sites.at(column, row)],
                means.shown().size());
    }

    /** By site: how often it was held by any of some cells. */
    private int[] counts(Sites sites, List<Integer> cells) {
        return LatticeOutline.occupancy(
                sites,
                means.shown().stream()
                        .flatMap(sample -> cells.stream().map(sample::outline))
                        .toList(),
                outline -> shiftOf(outline.bounds()));
    }

    private Point shiftOf(Bounds cell) {
        return means.place(cell.centre()).minus(cell.centre());
    }

    /** Gives each site of the whole shape to the cell that held it most often, so the cells leave no gap and do not overlap. */
    Tiling tiling(MeanShape whole) {
        Grid grid = whole.mask().grid();
        int[] most = new int[grid.size()];
        int[] owners = new int[grid.size()];
        Arrays.fill(owners, Side.MEDIUM);
        Map<Integer, Window> windows = new TreeMap<>();
        for (int cell : means.living) {
            Window window = Window.around(Boxes.moved(means.bounds(cell), shiftOf(means.bounds(cell))), grid);
            windows.put(cell, window);
            int[] counts = counts(window.sites(), List.of(cell));
            for (int column = 0; column < window.sites().grid().columns(); column++) {
                for (int row = 0; row < window.sites().grid().rows(); row++) {
                    int count = counts[window.sites().at(column, row)];
                    if (window.isIn(whole.mask(), column, row) && count > most[window.index(column, row)]) {
                        most[window.index(column, row)] = count;
                        owners[window.index(column, row)] = cell;
                    }
                }
            }
        }
        List<List<Polyline>> loops =
                new ArrayList<>(Collections.nCopies(means.seen.now().cells().size(), List.of()));
        windows.forEach((cell, window) -> {
            BitMask own = new BitMask(
                    window.sites().grid(),
                    (column, row) ->
                            window.isIn(whole.mask(), column, row) && owners[window.index(column, row)] == cell);
            loops.set(cell, MaskContours.loops(own, MaskContours.HALFWAY));
        });
        return new Tiling(loops, grid);
    }

    /** The sites round one cell, which begin at a column and row of the whole shape's grid. */
    private record Window(Sites sites, int left, int top, int wholeColumns) {
        static Window around(Bounds cell, Grid whole) {
            Grid part = DiscKernel.gridAround(cell, whole);
            return new Window(
                    new Sites(part), Grids.column(whole, part.x0()), Grids.row(whole, part.y0()), whole.columns());
        }

        boolean isIn(Mask whole, int column, int row) {
            return whole.contains(left + column, top + row);
        }

        /** In an array over the whole grid. */
        int index(int column, int row) {
            return (top + row) * wholeColumns + left + column;
        }
    }
}
