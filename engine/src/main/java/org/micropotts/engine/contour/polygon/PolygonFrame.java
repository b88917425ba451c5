package org.micropotts.engine.contour.polygon;

import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.model.recording.FrameRecorder;

/** The cell at the end of a sweep. */
public record PolygonFrame(long sweep, PolygonCell cell) implements FrameRecorder.SavedFrame {
    @Override
    public List<Contour> contours() {
        return cell.contours();
    }

    @Override
    public List<Arc> arcs() {
        return cell.arcs().stream().map(FreeStretch::arc).toList();
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweep);
        cell.save(out);
    }
}
