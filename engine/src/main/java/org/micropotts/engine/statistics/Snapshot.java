package org.micropotts.engine.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.contour.Points;
import org.micropotts.engine.lattice.Sites;

/**
 * The cell at one moment.
 *
 * @param forces those of the general terms
 */
public record Snapshot(long sweep, Outline outline, double perimeter, List<PointForce> forces) {
    public static Snapshot of(long sweep, Outline outline, List<PointForce> forces) {
        return new Snapshot(sweep, outline, outline.perimeter(), forces);
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(sweep);
        outline.save(out);
        out.writeInt(forces.size());
        for (PointForce force : forces) {
            Points.write(out, force.position());
            Points.write(out, force.force());
        }
    }

    static Snapshot restore(Sites sites, DataInput in) throws IOException {
        long sweep = in.readLong();
        Outline outline = Outline.restore(sites, in);
        List<PointForce> forces = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            forces.add(new PointForce(Points.read(in), Points.read(in)));
        }
        return of(sweep, outline, forces);
    }
}
