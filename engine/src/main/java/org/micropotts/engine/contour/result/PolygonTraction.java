package org.micropotts.engine.contour.result;

import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.force.UnevenForces;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.SummedTraction;

/**
 * The pull of a polygon on the substrate, after Eqs. 5 and 6 of Albert and Schwarz (2014). Each edge draws its ends together
 * with λs, or λs + λe on an arc, and inwards with σ. These forces cancel at the free vertices; the others pass them on.
 */
public final class PolygonTraction {
    private PolygonTraction() {}

    public static Traction of(PolygonCell cell, Energy energy, BitMask pattern) {
        Grid grid = DiscKernel.gridAround(cell.loops().get(0).contour().bounds(), pattern.grid());
        DiscKernel kernel = new DiscKernel(grid, pattern);
        deposit(cell, energy, kernel);
        return new SummedTraction(kernel.spread(), 0);
    }

    static void deposit(PolygonCell cell, Energy energy, DiscKernel kernel) {
        Tensions tensions = cell.tensions(energy);
        for (int k = 0; k < cell.loops().size(); k++) {
            Loop loop = cell.loops().get(k);
            UnevenForces uneven = energy.isUneven() ? new UnevenForces(loop, energy) : null;
            double[] elastic = new double[loop.size()];
            for (FreeStretch stretch : cell.stretches().get(k)) {
                double tension = stretch.elasticTension(energy, 1);
                for (int edge : new int[] {stretch.first(), loop.previous(stretch.last())}) {
                    Point along = loop.vertices[loop.next(edge)].position().minus(loop.vertices[edge].position());
                    elastic[edge] = energy.fibreStress()
                            .beyondLineTension(tensions, tension, along.times(1 / loop.edgeLength[edge]));
                }
            }
            for (int i = 0; i < loop.size(); i++) {
                if (loop.footing(i) != Footing.FREE) {
                    int before = loop.previous(i);
                    Point here = loop.vertices[i].position();
                    Point back = loop.vertices[before].position().minus(here);
                    Point ahead = loop.vertices[loop.next(i)].position().minus(here);
                    // A field may end just where it holds the contour.
                    Point inside = here.minus(new Point(loop.normalX[i], loop.normalY[i]).times(LoopForces.SIDE));
                    double surface = tensions.surface() + (energy.hasFields() ? energy.localTension(inside) : 0);
                    kernel.addBetweenSites(
                            here,
                            new Point(back.y() - ahead.y(), ahead.x() - back.x())
                                    .times(surface / 2)
                                    .plus(back.times((tensions.line() + elastic[before]) / loop.edgeLength[before]))
                                    .plus(ahead.times((tensions.line() + elastic[i]) / loop.edgeLength[i])));
                    if (uneven != null) {
                        kernel.addBetweenSites(here, uneven.pull(i));
                    }
                }
            }
        }
    }
}
