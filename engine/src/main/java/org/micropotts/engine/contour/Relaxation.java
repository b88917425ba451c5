package org.micropotts.engine.contour;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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
 * Steps the cell until it is at rest, and chooses the time step and the length of the edges. In stage 0 the cell
 * spreads, with edges of even length and the longest steps that are safe. Once it has nearly stopped, each further
 * stage refines the edges near its anchors, and lets it settle again. A large cell first spreads with edges longer
 * than the resolution.
 */
final class Relaxation {
    /** The {@link ImplicitStep#imbalance} at which a cell is at rest, for each µm of the resolution. */
    private static final double AT_REST = 4e-4;

    /** The imbalance at which the next stage begins. */
    private static final double NEARLY_AT_REST = 2e-2;

    /** By stage: the length of the shortest edges, as a fraction of the resolution. */
    private static final double[] SHORTEST_EDGE = {1, 1 / 4.0, 1 / 12.0, 1 / 32.0};

    /** Edges longer than the resolution are used only as far as the outline keeps this many. */
    private static final int LEAST_EDGES = 100;

    /** A cell that is slow to settle has its time step cut by this factor, every {@link #STEPS_BETWEEN_CUTS} steps. */
    private static final double TIME_STEP_CUT = 1e-6;

    private static final int STEPS_BETWEEN_CUTS = 64;

    private final ContourModel model;
    private final Energy energy;
    private PolygonCell cell;
    private int stage;
    private double timeStep = 1e-3;
    private double imbalance = Double.POSITIVE_INFINITY;

    /** In µm: how far the cell has moved since stage 0. Beyond the allowed distance it returns to that stage. */
    private double fineDistance;

    private double allowedFineDistance;
    /** In µm: the limit on the usual length of edges. It is the resolution once the cell has spread. */
    private double longestEdge;

    private double tornOff;
    private long steps;

    Relaxation(ContourModel model, Energy energy, List<Contour> start) {
        this.model = model;
        this.energy = energy;
        allowedFineDistance = 2 * model.resolution();
        cell = remeshAndUntangle(
                start.stream().map(contour -> Loop.of(contour, model.pattern())).toList(), model.resolution());
        // Coarse edges would show in a run that ends before the cell rests, and could miss details of a field.
        boolean mayBeCoarse = model.model().run().sweeps() == null
                && !energy.hasFields()
                && !energy.isUneven()
                && model.model().pattern().hasEvenLigand()
                && cell.perimeter() < model.model().expectedPerimeter() / 2;
        longestEdge = mayBeCoarse ? model.coarsestEdge() : model.resolution();
    }

    PolygonCell cell() {
        return cell;
    }

    boolean isAtRest() {
        return stage == SHORTEST_EDGE.length - 1 && imbalance <= AT_REST * model.resolution();
    }

    /** The {@link ImplicitStep#imbalance} before the last step. */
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
        boolean wasAtRest = isAtRest();
        ImplicitStep step = new ImplicitStep(model, energy, cell, AT_REST * model.resolution());
        imbalance = step.imbalance();
        if (isAtRest()) {
            allowedFineDistance = 2 * model.resolution();
            fineDistance = 0;
            return 0;
        }
        steps++;
        double edge = edge();
        ImplicitStep.Moved moved = step.take(timeStep, edge);
        timeStep = Math.min(step.relaxationTime(), timeStep * Math.max(0.2, Math.min(3, 0.85 / moved.stepRatio())));
        if (stage == SHORTEST_EDGE.length - 1 && steps % STEPS_BETWEEN_CUTS == 0 && takesLongerThanExpected()) {
            // Where the force on an anchor has a kink, long steps can jump across it for ever.
            // Short ones settle on it, and the time step soon grows again.
            timeStep *= TIME_STEP_CUT;
        }

        fineDistance += stage > 0 ? moved.longestMove() : 0;
        if (stage > 0 && (fineDistance > allowedFineDistance || (wasAtRest && imbalance > 10 * NEARLY_AT_REST))) {
            // The allowance grows, or a cell could go back and forth between the stages for ever.
            allowedFineDistance *= 2;
            fineDistance = 0;
            stage = 0;
        } else if (edge > model.resolution()) {
            boolean spread = imbalance <= NEARLY_AT_REST || takesLongerThanExpected();
            longestEdge = spread ? model.resolution() : longestEdge;
        } else if (imbalance <= NEARLY_AT_REST && stage < SHORTEST_EDGE.length - 1) {
            stage++;
            longestEdge = model.resolution();
            imbalance = NEARLY_AT_REST;
        }
        cell = remeshAndUntangle(moved.loops(), Math.min(edge, longestEdge));
        return moved.longestMove();
    }

    private boolean takesLongerThanExpected() {
        return steps > ContourSolver.expectedSteps(cell.perimeter(), model.resolution());
    }

    /** The usual length of the edges in the next step. */
    private double edge() {
        if (longestEdge == model.resolution()) {
            return longestEdge;
        }
        Tensions tensions = cell.tensions(energy);
        double radius = tensions.line() / Math.max(1e-9, Math.abs(tensions.surface()));
        return Math.max(
                model.resolution(),
                Math.min(longestEdge, Math.min(cell.perimeter() / LEAST_EDGES, ContourModel.FEATURE_SHARE * radius)));
    }

    private PolygonCell remeshAndUntangle(List<Loop> loops, double edge) {
        // Bending rounds the anchors off, and its forces on short edges would be all noise.
        double finest = energy.contourTerms().readCurvature() ? 1 : SHORTEST_EDGE[stage];
        Remesher remesher = new Remesher(model.pattern(), edge, finest * edge);
        Untangled untangled = Untangled.of(loops.stream().map(remesher::remesh).toList(), edge);
        tornOff += untangled.tornOff();
        return PolygonCell.of(untangled.loops(), model.scanlines());
    }

    void save(DataOutput out) throws IOException {
        cell.save(out);
        out.writeInt(stage);
        out.writeLong(steps);
        for (double value :
                new double[] {timeStep, imbalance, fineDistance, allowedFineDistance, longestEdge, tornOff}) {
            out.writeDouble(value);
        }
    }

    void restore(DataInput in) throws IOException {
        cell = PolygonCell.restore(in, model.scanlines());
        stage = in.readInt();
        steps = in.readLong();
        timeStep = in.readDouble();
        imbalance = in.readDouble();
        fineDistance = in.readDouble();
        allowedFineDistance = in.readDouble();
        longestEdge = in.readDouble();
        tornOff = in.readDouble();
    }
}
