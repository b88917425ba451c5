package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.potts.TracedFrame;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** A colony at one moment. Its contours are those of all cells as one. */
record ColonyFrame(List<TracedFrame> members, LatticeOutline union) implements FrameRecorder.SavedFrame {
    static ColonyFrame of(Sites sites, List<TracedFrame> members) {
        return new ColonyFrame(
                members,
                new Tissue(sites, members.stream().map(TracedFrame::outline).toList()).union());
    }

    @Override
    public long sweep() {
        return members.get(0).sweep();
    }

    @Override
    public List<Contour> contours() {
        return Polyline.contours(union.smoothLoops());
    }

    @Override
    public List<Arc> arcs() {
        return members.stream()
                .flatMap(member -> member.arcs().stream())
                .sorted(Comparator.comparingDouble(arc -> -arc.span()))
                .toList();
    }

    @Override
    public List<Frame> cells() {
        return List.copyOf(members);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(members.size());
        for (TracedFrame member : members) {
            member.save(out);
        }
    }

    static ColonyFrame restore(Sites sites, DataInput in) throws IOException {
        List<TracedFrame> members = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            members.add(TracedFrame.restore(sites, Dynamics.STATE_VERSION, in));
        }
        return of(sites, members);
    }
}
