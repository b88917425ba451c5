package org.micropotts.engine.work.fit.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.simulation.Experiment;
import org.micropotts.engine.work.fit.simulation.Problem;
import org.micropotts.engine.work.search.Unknown;

/**
 * The overall scale of the forces. Multiplying all of them by one factor leaves the shape as it is, so a fit to shapes
 * alone cannot determine it.
 */
final class FreeScale {
    private static final double FACTOR = 1.05;

    private FreeScale() {}

    /** The unit vector of z that scales all forces, if the fit has only shapes to go by and is free to move along it. */
    static Optional<double[]> of(Problem problem, double[] z) {
        List<Unknown> unknowns = problem.unknowns();
        if (problem.hasFields() || unknowns.stream().noneMatch(Unknown::isForce)) {
            return Optional.empty();
        }
        Experiment experiment = problem.experiments().get(0);
        Scenario here = experiment.at(unknowns, z);
        ScenarioDocument scaled = here.document();
        double[] direction = new double[z.length];
        for (int j = 0; j < z.length; j++) {
            Unknown unknown = unknowns.get(j);
            if (unknown.isForce()) {
                scaled = scaled.with(unknown.path(), unknown.value(z[j]) / FACTOR, unknown.unit());
                direction[j] = unknown.value(z[j]) / unknown.slope(z[j]);
            }
        }
        double[] before = forces(here.model());
        double[] difference;
        try {
            difference = Arithmetic.plus(
                    before, -FACTOR, forces(problem.checker().check(scaled).model()));
        } catch (FaultsException noSuchCell) {
            return Optional.empty();
        }
        double length = Math.sqrt(Arithmetic.dot(direction, direction));
        boolean allScale = IntStream.range(0, before.length)
                .allMatch(i -> Math.abs(difference[i]) <= 1e-3 * Math.abs(before[i]) + 1e-6);
        return allScale && length > 0 ? Optional.of(Arithmetic.times(1 / length, direction)) : Optional.empty();
    }

    /** The tensions of a usual cell. Adhesion is left out: once a cell is spread, it does not shape the arcs. */
    private static double[] forces(Model model) {
        Energy energy = model.newEnergy();
        Tensions tensions = energy.tensions(700, 110, 500);
        return new double[] {
            tensions.surface(), tensions.line(), energy.elasticTension(22, 20), energy.ofJunction(20, "", "")
        };
    }
}
