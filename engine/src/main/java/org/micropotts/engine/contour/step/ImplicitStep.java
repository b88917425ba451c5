package org.micropotts.engine.contour.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.model.energy.Energy;

/**
 * One overdamped step of all vertices along their normals. Tensions and the stiffness of whole-cell terms are
 * implicit, so the length of a step is limited by geometry alone.
 */
public final class ImplicitStep {
    /** No vertex moves further in one step than this fraction of an edge, so that it jumps over no part of the pattern. */
    private static final double LONGEST_MOVE = 0.8;

    /** Iterations of the active-set method in one step. What they leave unsettled is taken up by the next step. */
    private static final int MOST_ROUNDS = 8;

    private final ContourModel model;
    private final Energy energy;
    private final PolygonCell cell;
    private final Tensions tensions;
    private final List<LoopForces> forces = new ArrayList<>();
    private final double pressureScale;

    /**
     * The loops after a step.
     *
     * @param longestMove in µm
     * @param stepRatio the full step over the longest that is safe; above 1, the step was shortened by this factor
     */
    public record Moved(List<Loop> loops, double longestMove, double stepRatio) {}

    /** An {@link #imbalance} below the tolerance frees no vertex from the pattern's edge. */
    public ImplicitStep(ContourModel model, Energy energy, PolygonCell cell, double tolerance) {
        this.model = model;
        this.energy = energy;
        this.cell = cell;
        tensions = cell.tensions(energy);
        // Without line tension nothing keeps the polygon smooth.
        double line = Math.max(tensions.line(), leastLineTension(tensions, model.resolution()));
        pressureScale = Math.abs(tensions.surface()) + 2 * Math.PI * line / cell.perimeter();
        Tensions acting = new Tensions(tensions.surface(), line, tensions.adhesion());
        for (int i = 0; i < cell.loops().size(); i++) {
            forces.add(new LoopForces(
                    model, cell.loops().get(i), cell.stretches().get(i), acting, energy, tolerance * pressureScale));
        }
    }

    /**
     * The least λs in nN that the polygon can follow; a smaller one is raised to this. Below it, the radii of arcs and
     * corners would be far smaller than the edges.
     */
    public static double leastLineTension(Tensions tensions, double resolution) {
        return Math.max(1e-9, resolution * Math.max(Math.abs(tensions.surface()) / 20, tensions.adhesion() / 1e4));
    }

    /** The greatest pressure on any vertex, over the cell's own σ + 2π·λs/l. */
    public double imbalance() {
        double greatest = 0;
        for (LoopForces loop : forces) {
            for (int i = 0; i < loop.loop.size(); i++) {
                double pressure = loop.unbalanced(i);
                greatest = Math.abs(pressure) > greatest ? Math.abs(pressure) : greatest;
            }
        }
        return greatest / pressureScale;
    }

    /** The time in which the slowest mode of the contour relaxes; a much longer step is one of Newton's method. */
    public double relaxationTime() {
        return cell.perimeter() / pressureScale;
    }

    /** Steps by a time in µm²/nN. The moves are scaled down if they are too long for edges of the given length in µm. */
    public Moved take(double timeStep, double edge) {
        List<Obstacles> obstacles = new ArrayList<>();
        for (LoopForces loop : forces) {
            obstacles.add(new Obstacles(loop, model.pattern(), model.resolution()));
        }
        List<double[]> factors = SizeStiffness.factors(energy, cell, tensions);
        double[][] moves = {};
        Set<Integer> tried = new HashSet<>();
        boolean revised = true;
        boolean cycles = false;
        for (int round = 0; revised && !cycles && round < MOST_ROUNDS; round++) {
            StepSystem[] systems = new StepSystem[forces.size()];
            Arrays.setAll(systems, k -> StepSystem.of(forces.get(k), obstacles.get(k).side, timeStep));
            moves = moves(systems, obstacles, factors);
            revised = false;
            for (int k = 0; k < moves.length; k++) {
                revised |= obstacles.get(k).updateHeld(moves[k], systems[k], LONGEST_MOVE * edge);
            }
            cycles = revised
                    && !tried.add(obstacles.stream()
                            .mapToInt(loop -> Arrays.hashCode(loop.side))
                            .sum());
        }
        Moved moved = scaledToSafeLength(moves, obstacles, LONGEST_MOVE * edge);
        // In a long step, holding one vertex can release a distant one and vice versa, so the iteration
        // does not converge. An infinite ratio asks for a shorter time step, which weakens that coupling.
        boolean stuck = cycles || (revised && moved.longestMove() < LoopForces.SIDE);
        return stuck ? new Moved(moved.loops(), moved.longestMove(), Double.POSITIVE_INFINITY) : moved;
    }

    private Moved scaledToSafeLength(double[][] moves, List<Obstacles> obstacles, double reach) {
        double longest = 0;
        double stepRatio = 0;
        for (int k = 0; k < moves.length; k++) {
            Loop loop = cell.loops().get(k);
            for (int i = 0; i < loop.size(); i++) {
                double move = moves[k][i];
                // No edge may turn far, or shrink to nothing.
                double turn = Math.abs(moves[k][loop.next(i)] - move) / (1.5 * loop.edgeLength[i]);
                double shrinking = -move * loop.curvature[i] / 1.5;
                stepRatio = turn > stepRatio ? turn : stepRatio;
                stepRatio = shrinking > stepRatio ? shrinking : stepRatio;
                longest = Math.abs(move) > longest ? Math.abs(move) : longest;
            }
        }
        stepRatio = Math.max(stepRatio, longest / reach);
        double scale = 1 / Math.max(1, stepRatio);
        List<Loop> loops = new ArrayList<>();
        for (int k = 0; k < moves.length; k++) {
            loops.add(obstacles.get(k).moved(moves[k], scale));
        }
        return new Moved(loops, scale * longest, stepRatio);
    }

    /**
     * Solves for the moves, by loop and vertex. Each factor of {@link SizeStiffness} adds a matrix of rank one that
     * couples all vertices, and is taken into account by the Sherman–Morrison formula.
     */
    private double[][] moves(StepSystem[] systems, List<Obstacles> obstacles, List<double[]> factors) {
        int count = factors.size();
        // By right-hand side, loop and vertex: one side for each factor, and last the pressure itself.
        double[][][] loads = new double[count][forces.size()][];
        double[][][] responses = new double[count + 1][forces.size()][];
        for (int k = 0; k < forces.size(); k++) {
            for (int side = 0; side < count; side++) {
                loads[side][k] = load(factors.get(side), cell.loops().get(k), obstacles.get(k));
                responses[side][k] = systems[k].solve(obstacles.get(k).unlessHeld(loads[side][k]));
            }
            responses[count][k] = systems[k].solve(obstacles.get(k).rightHandSide());
        }
        for (int side = 0; side < count; side++) {
            double resistance = 1 + work(loads[side], responses[side]);
            for (int later = side + 1; later <= count; later++) {
                double part = work(loads[side], responses[later]) / resistance;
                for (int k = 0; k < forces.size(); k++) {
                    for (int i = 0; i < responses[later][k].length; i++) {
                        responses[later][k][i] -= part * responses[side][k][i];
                    }
                }
            }
        }
        return responses[count];
    }

    /**
     * A factor of the stiffness as a pressure on each vertex. A unit move adds 1 to the area, κ to the perimeter, and
     * on the pattern 1 to the adhesive area, each per length of contour.
     */
    private static double[] load(double[] factor, Loop loop, Obstacles obstacles) {
        double[] load = new double[loop.size()];
        for (int i = 0; i < load.length; i++) {

            load[i] = factor[0] + factor[1] * loop.curvature[i] + (obstacles.adheres(i) ? factor[2] : 0);
        }
        return load;
    }

    private double work(double[][] pressures, double[][] moves) {
        double work = 0;
        for (int k = 0; k < moves.length; k++) {
            Loop loop = cell.loops().get(k);
            for (int i = 0; i < moves[k].length; i++) {
                work += pressures[k][i] * moves[k][i] * loop.share(i);
            }
        }
        return work;
    }
}
