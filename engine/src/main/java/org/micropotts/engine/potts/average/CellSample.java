package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.store.Points;

/**
 * The cell at one moment.
 *
 * @param forces those of the general terms
 */
public record CellSample(long sweep, LatticeOutline outline, double perimeter, List<PointForce> forces) {
    public static CellSample of(long sweep, LatticeOutline outline, List<PointForce> forces) {
        return new CellSample(sweep, outline, outline.perimeter(), forces);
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

    static CellSample restore(Sites sites, DataInput in) throws IOException {
        long sweep = in.readLong();
        LatticeOutline outline = LatticeOutline.restore(sites, in);
        List<PointForce> forces = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            forces.add(new PointForce(Points.read(in), Points.read(in)));
        }
        return of(sweep, outline, forces);
    }
}
