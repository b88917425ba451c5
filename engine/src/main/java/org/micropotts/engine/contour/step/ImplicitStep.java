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

/** The forces on a cell, and the step that they make it take. */
public final class ImplicitStep {
    /** In edges: no vertex moves further in one step, so that it jumps over no part of the pattern. */
    private static final double REACH = 0.8;

    /** Of the active-set method. What is left over goes into the next step. */
    private static final int MOST_ROUNDS = 8;

    private final ContourModel model;
    private final Energy energy;
    private final PolygonCell cell;
    private final Tensions tensions;
    private final List<LoopForces> forces = new ArrayList<>();
    private final double pressureScale;

    /**
     * The vertices after a step.
     *
     * @param travel the longest move, in µm
     * @param demand the step that the time asked for, as a multiple of the longest that is safe
     */
    public record Moved(List<Loop> loops, double travel, double demand) {}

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

    /** A λs so small that arcs would be far finer than the edges, and corners finer still. A smaller one acts as this. */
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

    /** Steps by a time in µm²/nN, or by less if that would be too far for edges of a length in µm. */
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
                revised |= obstacles.get(k).revise(moves[k], systems[k], REACH * edge);
            }
            cycles = revised
                    && !tried.add(obstacles.stream()
                            .mapToInt(loop -> Arrays.hashCode(loop.side))
                            .sum());
        }
        Moved moved = safePartOf(moves, obstacles, REACH * edge);
        // In a long step, distant obstacles can free and catch each other's vertices in turn. A shorter one parts them.
        boolean stuck = cycles || (revised && moved.travel() < LoopForces.SIDE);
        return stuck ? new Moved(moved.loops(), moved.travel(), Double.POSITIVE_INFINITY) : moved;
    }

    private Moved safePartOf(double[][] moves, List<Obstacles> obstacles, double reach) {
        double longest = 0;
        double demand = 0;
        for (int k = 0; k < moves.length; k++) {
            Loop loop = cell.loops().get(k);
            for (int i = 0; i < loop.size(); i++) {
                double move = moves[k][i];
                // No edge may turn far, or shrink to nothing.
                double turn = Math.abs(moves[k][loop.next(i)] - move) / (1.5 * loop.edgeLength[i]);
                double shrinking = -move * loop.curvature[i] / 1.5;
                demand = turn > demand ? turn : demand;
                demand = shrinking > demand ? shrinking : demand;
                longest = Math.abs(move) > longest ? Math.abs(move) : longest;
            }
        }
        demand = Math.max(demand, longest / reach);
        double scale = 1 / Math.max(1, demand);
        List<Loop> loops = new ArrayList<>();
        for (int k = 0; k < moves.length; k++) {
            loops.add(obstacles.get(k).moved(moves[k], scale));
        }
        return new Moved(loops, scale * longest, demand);
    }

    /** Each factor of the whole cell's stiffness couples all vertices, and enters by the Sherman–Morrison formula. */
    private double[][] moves(StepSystem[] systems, List<Obstacles> obstacles, List<double[]> factors) {
        int count = factors.size();
        // By right-hand side, loop and vertex. The last side is the pressure itself.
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

    /** A move adds to the area, in proportion to the curvature to the perimeter, and on the pattern to the adhesive area. */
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
