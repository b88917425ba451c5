package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.store.Lists;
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
        Lists.write(out, forces, (force, item) -> {
            Points.write(item, force.position());
            Points.write(item, force.force());
        });
    }

    static CellSample restore(Sites sites, DataInput in) throws IOException {
        return of(
                in.readLong(),
                LatticeOutline.restore(sites, in),
                Lists.read(in, force -> new PointForce(Points.read(force), Points.read(force))));
    }
}
