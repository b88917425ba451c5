package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.ContourTerms;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.FibreStress;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/**
 * Lets the lattice follow tensions that vary along the contour. Its own line tension λs stays even, as it is calibrated. Where the
 * contour's stiffness is s, the balance s·κ = p is the same as λs·κ = p·λs/s, so the pressure is scaled instead. Each retrace
 * takes s from the smoothed contour, and the sites that come to the boundary in between inherit it.
 */
final class UnevenTension {
    /** In links, on top of the usual smoothing. It leaves the tangent's angle a noise of about 0.08. */
    private static final int SMOOTHING = 6;

    /** The bound on λs/s and its inverse, which only a contour on the verge of facets meets. */
    private static final double GREATEST_SCALE = 20;

    private final Energy energy;
    private final Cell cell;
    private final Sites sites;
    private final double siteArea;

    /** By site: λs/s, or 0 where the contour has not been since the retrace. */
    private final float[] scales;

    /** By site: a further inward pressure, scaled, times the site's area. */
    private final float[] costs;

    UnevenTension(Energy energy, Cell cell) {
        this.energy = energy;
        this.cell = cell;
        sites = cell.substrate().sites();
        siteArea = sites.grid().spacing() * sites.grid().spacing();
        scales = new float[sites.count()];
        costs = new float[sites.count()];
    }

    /** What a flip costs beyond its change of length, given what it would under even tensions. */
    double scaled(int site, int gain, double even) {
        return scales[site] * even + gain * costs[site];
    }

    void flipped(int site) {
        for (int direction = 0; direction < 4; direction++) {
            int near = site + sites.step(direction);
            if (scales[near] == 0) {
                scales[near] = scales[site];
                costs[near] = costs[site];
            }
        }
    }

    void follow(LatticeOutline outline, Tensions tensions) {
        Arrays.fill(scales, 0);
        ContourTerms terms = energy.contourTerms();
        FibreStress fibres = energy.fibreStress();
        double line = Math.max(tensions.line(), 1e-9);
        List<Polyline> loops = outline.smoothLoops();
        for (int loop = 0; loop < loops.size(); loop++) {
            Polyline polygon = loops.get(loop).smoothed(SMOOTHING);
            for (int i = 0; i < polygon.size(); i++) {
                int link = outline.link(loop, i);
                boolean anchored = cell.substrate().kind(Sites.inner(link)) != Substrate.FREE;
                Point along = polygon.vertex(i + 1).minus(polygon.vertex(i + polygon.size() - 1));
                Point tangent = along.times(1 / Math.max(1e-12, along.length()));
                Point normal = new Point(tangent.y(), -tangent.x());
                Point at = new Point(sites.linkX(link), sites.linkY(link));
                double angle = StrictMath.atan2(along.y(), along.x());
                double stiffness = line + terms.at(angle, 0, at, anchored).stiffness();
                double scale = Math.max(1 / GREATEST_SCALE, line / Math.max(stiffness, line / GREATEST_SCALE));
                double pressure = tensions.surface()
                        + fibres.between(normal, normal)
                        + terms.pressureOfPlace(angle, at, anchored);
                pressure /= anchored ? 1 : fibres.tensionFactor(tensions.surface(), tangent);
                for (int site : new int[] {Sites.inner(link), sites.outer(link)}) {
                    scales[site] = (float) scale;
                    costs[site] = (float) (scale * (pressure - tensions.surface()) * siteArea);
                }
            }
        }
        // A term may read the curvature only at some times or places, where no check before the run has seen it.
        terms.readerOfCurvature().ifPresent(name -> {
            throw new ParameterException(
                    "energy." + name,
                    "it has begun to read the contour's curvature, which on the lattice is mostly noise; only solver: contour takes such a term, for one cell without general or active terms");
        });
    }

    void save(DataOutput out) throws IOException {
        for (int site = 1; site < scales.length; site++) {
            if (scales[site] != 0) {
                out.writeInt(site);
                out.writeFloat(scales[site]);
                out.writeFloat(costs[site]);
            }
        }
        out.writeInt(0);
    }

    void restore(DataInput in) throws IOException {
        for (int site = in.readInt(); site != 0; site = in.readInt()) {
            scales[site] = in.readFloat();
            costs[site] = in.readFloat();
        }
    }
}
