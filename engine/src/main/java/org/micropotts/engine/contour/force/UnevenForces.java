package org.micropotts.engine.contour.force;

import org.micropotts.api.geometry.Point;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.model.energy.ContourForces;
import org.micropotts.engine.model.energy.FibreStress;
import org.micropotts.engine.model.force.CellLaw;

/** What contour terms and parallel fibres add to the pressure on a loop's vertices, and how that changes as they move. */
public final class UnevenForces {
    private final Loop loop;
    private final ContourForces contour;
    private final FibreStress fibres;

    UnevenForces(Loop loop, CellLaw law) {
        this.loop = loop;
        contour = new ContourForces(law.energy().contourTerms(), loop.polyline(), loop::isAnchored);
        fibres = law.fibres();
    }

    /** The force in nN on a vertex from its two edges. */
    private Point pull(int i) {
        Point before = loop.vertices[loop.previous(i)].position();
        Point after = loop.vertices[loop.next(i)].position();
        Point inwards = CellLaw.inwards(after.minus(before)).times(0.5);
        return contour.tension[i].minus(contour.tension[loop.previous(i)]).plus(fibres.on(inwards));
    }

    /** The outward pressure on a vertex, in nN/µm. */
    double pressure(int i) {
        Point force = pull(i).times(1 / loop.share(i)).minus(contour.gradient[i]);
        return force.x() * loop.normalX[i] + force.y() * loop.normalY[i];
    }

    /** What the contour terms add to an edge's stiffness f + ∂²f/∂θ², in nN. */
    public double stiffness(int edge) {
        return contour.stiffness[edge];
    }

    /** The bending rigidity B at a vertex, in nN·µm². */
    public double rigidity(int i) {
        return Math.max(0, contour.rigidity[i]);
    }

    /** How the fibres' pressure grows with the tangent's angle. */
    public double byAngle(int i) {
        return -2 * fibres.between(tangent(i), new Point(loop.normalX[i], loop.normalY[i]));
    }

    /** How the pressure falls outwards, in nN/µm². A bent rod of curvature κ resists with 3·B·κ⁴/2. */
    public double restoring(int i) {
        double squared = loop.curvature[i] * loop.curvature[i];
        return contour.trap[i] + 1.5 * rigidity(i) * squared * squared;
    }

    Point tangent(int i) {
        return new Point(-loop.normalY[i], loop.normalX[i]);
    }
}
