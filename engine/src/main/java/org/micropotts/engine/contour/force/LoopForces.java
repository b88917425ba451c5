package org.micropotts.engine.contour.force;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.force.CellLaw;

/**
 * The outward pressure that moves each vertex of a loop, in nN/µm: the adhesion W on the pattern, less the density of the fields and
 * the inward pressure of the {@link CellLaw}.
 */
public final class LoopForces {
    /** In µm: how far to either side of a vertex the ground is looked at. */
    public static final double SIDE = 1e-6;

    /** In nN/µm². A field that rises more steeply has a step. */
    private static final double STEEPEST_FIELD = 100;

    public final Loop loop;

    /** The pressure on a vertex that has moved a little outwards. */
    public final double[] outside;

    /** The same inwards. It is greater on the pattern's edge and on a step of a field, and else the same. */
    public final double[] inside;

    /** A pressure that frees no vertex. */
    public final double negligible;

    /** The tension in nN that resists bending the contour at each vertex: λs, and on an arc λe and its growth with length. */
    public final double[] stiffness;

    /** How the fields' density rises outwards, in nN/µm², where it does. */
    public final double[] fieldSlope;

    /** Null if the tensions are the same all round. */
    public final @Nullable UnevenForces uneven;

    /** Whether the pressure from the ground can change elsewhere than at the pattern's edge. */
    public final boolean groundVaries;

    private final ContourModel model;
    private final Energy energy;
    private final CellLaw law;
    private final double adhesion;

    public LoopForces(
            ContourModel model,
            Loop loop,
            List<FreeStretch> stretches,
            Tensions tensions,
            Energy energy,
            double negligible) {
        this.model = model;
        this.loop = loop;
        groundVaries = energy.hasFields() || !model.model().pattern().hasEvenLigand();
        this.energy = energy;
        this.negligible = negligible;
        law = new CellLaw(energy, tensions);
        adhesion = tensions.adhesion();
        outside = new double[loop.size()];
        inside = new double[loop.size()];
        stiffness = new double[loop.size()];
        fieldSlope = new double[loop.size()];
        Arrays.fill(stiffness, tensions.line());
        uneven = energy.isUneven() ? new UnevenForces(loop, law) : null;
        if (uneven != null) {
            Arrays.setAll(outside, uneven::pressure);
        }
        for (FreeStretch stretch : stretches) {
            addFibre(stretch);
        }
        if (stretches.isEmpty() && loop.area < 0 && energy.hasArcTerms() && hasFreeVertex()) {
            addRingFibre();
        }
        for (int i = 0; i < loop.size(); i++) {
            addGround(i, law.netPressure(outside[i], loop.curvature[i]));
        }
    }

    /**
     * Anchors move for free, so the fibre does not pull them along the edge. It only presses on them as on its other
     * vertices, which lets an arc rest where it leaves the edge at a tangent.
     */
    private void addFibre(FreeStretch stretch) {
        double elastic = stretch.elasticTension(energy, 1);
        if (elastic == 0 && uneven == null) {
            return;
        }
        double bend = 1 / stretch.arc().radius();
        double angle = stretch.arc().halfAngle();
        // A flat arc resists a change of its sag as a further tension of L·(dλe/dL)·θ²/3 would.
        double hardening = (stretch.elasticTension(energy, 1.0001) - elastic) / 0.0001 * angle * angle / 3;
        for (int i = loop.next(stretch.first()); i != stretch.last(); i = loop.next(i)) {
            double tension = beyondLineTension(i, elastic);
            // A compressed fibre would buckle if it followed each vertex's own curvature.
            outside[i] += tension * (tension > 0 ? -loop.curvature[i] : bend);
            stiffness[i] += Math.max(0, tension) + Math.max(0, hardening);
        }
        for (int anchor : new int[] {stretch.first(), stretch.last()}) {
            double tension = beyondLineTension(anchor, elastic);
            outside[anchor] += tension * Math.max(0, Math.min(bend, -loop.curvature[anchor]));
            stiffness[anchor] += loop.curvature[anchor] < 0 ? Math.max(0, tension) : 0;
        }
    }

    /** λe, and what parallel fibres add to the tension of an arc at a vertex. */
    private double beyondLineTension(int i, double elastic) {
        return uneven == null ? elastic : law.beyondLineTension(elastic, uneven.tangent(i));
    }

    private boolean hasFreeVertex() {
        return Arrays.stream(loop.vertices).anyMatch(vertex -> vertex.footing() == Footing.FREE);
    }

    /** A hole whose anchors have met keeps its fibre, as an arc of the least span. Else it would widen, catch and be pulled off for ever. */
    private void addRingFibre() {
        double tension = Math.max(
                0, energy.elasticTension(Math.max(loop.length, FreeStretch.LEAST_SPAN), FreeStretch.LEAST_SPAN));
        for (int i = 0; i < loop.size(); i++) {
            outside[i] -= tension * loop.curvature[i];
            stiffness[i] += tension;
        }
    }

    private void addGround(int i, double ofCell) {
        Footing footing = loop.footing(i);
        outside[i] = ofCell + ground(i, SIDE, footing == Footing.ADHERENT);
        inside[i] = ofCell + ground(i, -SIDE, footing != Footing.FREE);
        double jump = inside[i] - outside[i];
        if (footing != Footing.EDGE && jump <= STEEPEST_FIELD * SIDE + negligible) {
            fieldSlope[i] = jump > 0 ? jump / (2 * SIDE) : 0;
            inside[i] = outside[i];
        }
    }

    /** The pressure from adhesion and fields, at a distance outwards from a vertex. */
    public double ground(int i, double outwards, boolean adhesive) {
        if (!groundVaries) {
            return adhesive ? adhesion : 0;
        }
        double x = loop.vertices[i].x() + outwards * loop.normalX[i];
        double y = loop.vertices[i].y() + outwards * loop.normalY[i];
        return (adhesive ? adhesion * model.ligand(x, y) : 0) - energy.density(x, y, adhesive);
    }

    /** The pressure that moves a vertex; 0 if it is pushed back from either side. */
    public double unbalanced(int i) {
        return outside[i] > 0 ? outside[i] : inside[i] < 0 ? inside[i] : 0;
    }
}
