package org.micropotts.engine.work.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.JunctionMap;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.recording.SiteShades;
import org.micropotts.engine.store.Lists;

/** How many colonies have a junction at each site of the lattice. */
final class JunctionCounts {
    private record Site(int column, int row) {}

    /** Sorted, so that the saved bytes do not depend on the order of the replicates. */
    private final Map<Site, Integer> counts =
            new TreeMap<>(Comparator.comparingInt(Site::column).thenComparingInt(Site::row));

    /** Takes the contours of a colony's cells, which have the same points where they meet. A junction is one or two sites wide. */
    void add(Grid lattice, List<List<Contour>> cells) {
        Map<Site, Integer> owners = new HashMap<>();
        Set<Site> shared = new HashSet<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (Contour contour : cells.get(cell)) {
                for (Point point : contour.points()) {
                    double column = (point.x() - lattice.x0()) / lattice.spacing();
                    double row = (point.y() - lattice.y0()) / lattice.spacing();
                    for (int corner = 0; corner < 4; corner++) {
                        Site site = new Site((int) Math.floor(column) + corner % 2, (int) Math.floor(row) + corner / 2);
                        if (owners.getOrDefault(site, cell) != cell) {
                            shared.add(site);
                        }
                        owners.putIfAbsent(site, cell);
                    }
                }
            }
        }
        shared.forEach(site -> counts.merge(site, 1, Integer::sum));
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    /** See {@link JunctionMap#junctionFrequency}. The grid is a part of the lattice. */
    Optional<Shading> frequency(Grid lattice, Grid part) {
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        int left = Grids.column(lattice, part.x0());
        int top = Grids.row(lattice, part.y0());
        double most = Collections.max(counts.values());
        return SiteShades.of(
                        new BitMask(part, (column, row) -> true),
                        part.bounds(),
                        (column, row) -> counts.getOrDefault(new Site(left + column, top + row), 0) / most)
                .map(Shading.class::cast);
    }

    void save(DataOutput out) throws IOException {
        Lists.write(out, counts.entrySet(), (entry, item) -> {
            item.writeInt(entry.getKey().column());
            item.writeInt(entry.getKey().row());
            item.writeInt(entry.getValue());
        });
    }

    /** Adds what another saved. */
    void addSaved(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            counts.merge(new Site(in.readInt(), in.readInt()), in.readInt(), Integer::sum);
        }
    }
}
