package org.micropotts.engine.contour;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.contour.mesh.Remesher;
import org.micropotts.engine.contour.mesh.Untangled;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.contour.step.ImplicitStep;
import org.micropotts.engine.model.energy.Energy;

/**
 * Leads the cell to rest. It travels with edges of even length and the longest steps that are safe. Once it has nearly
 * stopped, the edges towards its anchors are made finer in stages, and it settles again after each. A large cell first
 * spreads with edges longer than the resolution.
 */
final class Relaxation {
    /** The {@link ImplicitStep#imbalance} at which a cell is at rest, for each µm of the resolution. */
    private static final double AT_REST = 4e-4;

    /** The one at which the next stage begins. */
    private static final double NEARLY_AT_REST = 2e-2;

    /** By stage: the shortest edges, as a part of the resolution. */
    private static final double[] FINEST = {1, 1 / 4.0, 1 / 12.0, 1 / 32.0};

    /** Of a cell with coarse edges. */
    private static final int LEAST_EDGES = 100;

    /** A cell that is slow to settle has its time step cut by this factor, once in so many steps. */
    private static final double SHORTENING = 1e-6;

    private static final int CYCLE = 64;

    private final ContourModel model;
    private final Energy energy;
    private PolygonCell cell;
    private int stage;
    private double timeStep = 1e-3;
    private double imbalance = Double.POSITIVE_INFINITY;

    /** In µm: how far the cell has moved with fine edges, and how far it may before it counts as travelling again. */
    private double fineTravel;

    private double allowedFineTravel;
    /** In µm. It is the resolution once the cell has spread. */
    private double coarsest;

    private double tornOff;
    private long steps;

    Relaxation(ContourModel model, Energy energy, List<Contour> start) {
        this.model = model;
        this.energy = energy;
        allowedFineTravel = 2 * model.resolution();
        cell = mended(
                start.stream().map(contour -> Loop.of(contour, model.pattern())).toList(), model.resolution());
        // A run of a given length may end on the way, and a field may have features finer than the pattern's.
        boolean mayBeCoarse = model.model().run().sweeps() == null
                && !energy.hasFields()
                && !energy.isUneven()
                && model.model().pattern().hasEvenLigand()
                && cell.perimeter() < model.model().expectedPerimeter() / 2;
        coarsest = mayBeCoarse ? model.coarsestEdge() : model.resolution();
    }

    PolygonCell cell() {
        return cell;
    }

    boolean isAtRest() {
        return stage == FINEST.length - 1 && imbalance <= AT_REST * model.resolution();
    }

    /** See {@link ImplicitStep#imbalance}; it is that before the last step. */
    double imbalance() {
        return imbalance;
    }

    /** The area in µm² of all pieces that the cell has lost. */
    double tornOff() {
        return tornOff;
    }

    long steps() {
        return steps;
    }

    /** Takes a step unless the cell is at rest, and returns the longest move in µm. The cell must not be gone. */
    double step() {
        boolean rested = isAtRest();
        ImplicitStep step = new ImplicitStep(model, energy, cell, AT_REST * model.resolution());
        imbalance = step.imbalance();
        if (isAtRest()) {
            allowedFineTravel = 2 * model.resolution();
            fineTravel = 0;
            return 0;
        }
        steps++;
        double edge = edge();
        ImplicitStep.Moved moved = step.take(timeStep, edge);
        timeStep = Math.min(step.relaxationTime(), timeStep * Math.max(0.2, Math.min(3, 0.85 / moved.demand())));
        if (stage == FINEST.length - 1 && steps % CYCLE == 0 && isOverdue()) {
            // Long steps can hop round a kink in an anchor's force for ever. Short ones, which soon grow again, find
            // it.
            timeStep *= SHORTENING;
        }

        fineTravel += stage > 0 ? moved.travel() : 0;
        if (stage > 0 && (fineTravel > allowedFineTravel || (rested && imbalance > 10 * NEARLY_AT_REST))) {
            // The allowance grows, or a cell could go back and forth between the stages for ever.
            allowedFineTravel *= 2;
            fineTravel = 0;
            stage = 0;
        } else if (edge > model.resolution()) {
            boolean spread = imbalance <= NEARLY_AT_REST || isOverdue();
            coarsest = spread ? model.resolution() : coarsest;
        } else if (imbalance <= NEARLY_AT_REST && stage < FINEST.length - 1) {
            stage++;
            coarsest = model.resolution();
            imbalance = NEARLY_AT_REST;
        }
        cell = mended(moved.loops(), Math.min(edge, coarsest));
        return moved.travel();
    }

    private boolean isOverdue() {
        return steps > ContourSolver.expectedSteps(cell.perimeter(), model.resolution());
    }

    /** The usual length of the edges in the next step. */
    private double edge() {
        if (coarsest == model.resolution()) {
            return coarsest;
        }
        Tensions tensions = cell.tensions(energy);
        double radius = tensions.line() / Math.max(1e-9, Math.abs(tensions.surface()));
        return Math.max(
                model.resolution(),
                Math.min(coarsest, Math.min(cell.perimeter() / LEAST_EDGES, ContourModel.FEATURE_SHARE * radius)));
    }

    private PolygonCell mended(List<Loop> loops, double edge) {
        // Bending rounds the anchors off, and its forces on short edges would be all noise.
        double finest = energy.contourTerms().readCurvature() ? 1 : FINEST[stage];
        Remesher remesher = new Remesher(model.pattern(), edge, finest * edge);
        List<Loop> remeshed = new ArrayList<>();
        for (Loop loop : loops) {
            remeshed.add(remesher.remesh(loop));
        }
        Untangled untangled = Untangled.of(remeshed, edge);
        tornOff += untangled.tornOff();
        return PolygonCell.of(untangled.loops(), model.scanlines());
    }

    void save(DataOutput out) throws IOException {
        cell.save(out);
        out.writeInt(stage);
        out.writeLong(steps);
        for (double value : new double[] {timeStep, imbalance, fineTravel, allowedFineTravel, coarsest, tornOff}) {
            out.writeDouble(value);
        }
    }

    void restore(DataInput in) throws IOException {
        cell = PolygonCell.restore(in, model.scanlines());
        stage = in.readInt();
        steps = in.readLong();
        timeStep = in.readDouble();
        imbalance = in.readDouble();
        fineTravel = in.readDouble();
        allowedFineTravel = in.readDouble();
        coarsest = in.readDouble();
        tornOff = in.readDouble();
    }
}
