package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Tiling;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.potts.kernel.StateFormat;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.store.Lists;

/** The n ≥ 1 cells of a run at one moment. Its contours are those of all cells as one. */
public final class LatticeFrame implements FrameRecorder.SavedFrame {
    private final List<TracedFrame> traced;
    private final boolean colony;

    /** It is several times the size of the outlines, so the frames of a movie do not keep it. */
    private volatile WeakReference<Tiling> tiling = new WeakReference<>(null);

    /** A cell of a colony, with contours that meet those of its neighbours. */
    private record Tile(long sweep, List<Contour> contours, List<Arc> arcs, Optional<Shading> shading)
            implements Frame {}

    /** Only a colony lists its cells. */
    public LatticeFrame(List<TracedFrame> traced, boolean colony) {
        this.traced = traced;
        this.colony = colony;
    }

    /** How the cells fit together; nothing for a cell that is alone. */
    Optional<Tiling> tiling() {
        Tiling known = tiling.get();
        if (known == null && colony) {
            known = new Tiling(
                    traced.stream().map(cell -> cell.outline().roughLoops()).toList(),
                    traced.get(0).outline().sites().grid());
            tiling = new WeakReference<>(known);
        }
        return Optional.ofNullable(known);
    }

    /** One cell by itself. */
    public TracedFrame traced(int cell) {
        return traced.get(cell);
    }

    public List<JunctionShape> junctions() {
        return tiling().map(Tiling::junctions).orElse(List.of());
    }

    @Override
    public long sweep() {
        return traced.get(0).sweep();
    }

    @Override
    public List<Contour> contours() {
        return tiling().map(all -> Polyline.contours(all.union())).orElseGet(traced.get(0)::contours);
    }

    @Override
    public List<Arc> arcs() {
        return traced.stream()
                .flatMap(cell -> cell.arcs().stream())
                .sorted(Comparator.comparingDouble(arc -> -arc.span()))
                .toList();
    }

    @Override
    public Optional<Shading> shading() {
        return colony ? Optional.empty() : traced.get(0).shading();
    }

    @Override
    public List<Frame> cells() {
        return tiling().map(all -> IntStream.range(0, traced.size())
                        .<Frame>mapToObj(cell -> new Tile(
                                sweep(),
                                all.contours(cell),
                                traced(cell).arcs(),
                                traced(cell).shading()))
                        .toList())
                .orElse(List.of());
    }

    @Override
    public void save(DataOutput out) throws IOException {
        Lists.write(out, traced, TracedFrame::save);
    }

    public static LatticeFrame restore(Sites sites, boolean colony, StateFormat format, DataInput in)
            throws IOException {
        return new LatticeFrame(format.readEachCell(in, cell -> TracedFrame.restore(sites, format, cell)), colony);
    }
}
