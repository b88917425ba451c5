package org.micropotts.engine.work.fit.observation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.SIGMA;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.tfm.field.ArcTable;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.Unknown;

/** Experiments with a table of arcs, which need no run: under constant tensions every arc has the radius λs/σ. */
class ExperimentTest {
    private static final ArcTable ARCS =
            new ArcTable(List.of(new ArcTable.Entry(5, 8), new ArcTable.Entry(10, 8 * Math.E)), List.of());

    private static Experiment experiment(Scenario scenario, String... paths) {
        List<Unknown> unknowns = Stream.of(paths)
                .map(path -> Unknown.of(
                        path,
                        scenario.setting(path).orElseThrow(),
                        scenario.roleOf(path),
                        YamlReader.value("[0, 20]", Location.NOWHERE)))
                .toList();
        return new Experiment(
                CHECKER, scenario, unknowns, List.of(ArcTarget.of("arcs.csv", ARCS, 1, scenario.model())));
    }

    private static Observation observe(Experiment experiment, double... values) {
        double[] z = IntStream.range(0, values.length)
                .mapToDouble(j -> experiment.unknowns().get(j).z(values[j]))
                .toArray();
        try (WorkerPool pool = new WorkerPool(1, List.of())) {
            return experiment.observe(
                    new ForwardModel.Request(z, 0, true, false, Optional.empty()), 1, List.of(), pool);
        }
    }

    @Test
    void predictsAtFullPrecisionWithSlopesAlsoAtABound() {
        Experiment experiment = experiment(scenario(), SIGMA, LINE, "pattern.diameter");

        Observation observation = observe(experiment, 1.23456789, 20, 12);

        assertFalse(experiment.needsRun());
        assertEquals(Math.log(20 / 1.23456789), observation.prediction().of(0)[0], 1e-8);
        assertEquals(-1 / 1.23456789, observation.slopes().get(0).of(0)[0], 1e-3);
        assertEquals(1 / 20.0, observation.slopes().get(1).of(0)[0], 1e-4);
        assertArrayEquals(
                new double[2], observation.slopes().get(2).of(0), "the pattern has no effect at a fixed shape");
    }

    @Test
    void arcsAreComparedByTheLogarithmOfTheirRadius() {
        Experiment experiment = experiment(scenario(), LINE);
        Observation observation = observe(experiment, 4);
        Target arcs = experiment.targets().get(0);
        double[] prediction = observation.prediction().of(0);

        assertArrayEquals(new double[] {0, -1}, arcs.align(prediction).get(0).residual(prediction), 1e-6);
        assertEquals(0.5, arcs.compare(prediction, observation.shapes().get(0)).l2(), 1e-6);
    }

    @Test
    void parametersWithoutACellAreUnusable() {
        Experiment experiment = experiment(scenario(), SIGMA, "cell.diameter");

        assertThrows(UnusableRun.class, () -> observe(experiment, 0, 8));
        assertThrows(UnusableRun.class, () -> observe(experiment, 0.5, 0.01));
        assertTrue(experiment.at(j -> 0.01).isEmpty());
    }

    @Test
    void theScaleIsFreeOnlyIfEveryTensionIsFitted() {
        assertTrue(FreeScale.isPossible(experiment(scenario(), SIGMA, LINE)));
        assertFalse(FreeScale.isPossible(experiment(scenario(), LINE, "energy.adhesion.density")));
        assertFalse(FreeScale.isPossible(experiment(scenario(), "pattern.diameter")));
    }
}
