package org.micropotts.engine.work.fit.misfit;

import java.util.List;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.work.fit.observation.Experiment;

/** How predictions come about, which sets how finely a fit may trust them. */
public enum PredictionKind {
    /** From a formula, without a run. */
    ANALYTIC(0, 0),
    /** From runs that always give the same result. Effects are told apart at four times the accuracy. */
    DETERMINISTIC(0.02, 0.005),
    /** From runs without thermal noise, whose cells start at random places. */
    RANDOM_START(0.02, 0.005),
    /** From means over thermal noise on a lattice. On a crossbow, the effects of σ, λs and EA differ by 0.25 or more. */
    THERMAL(0.12, 0);

    private final double distinction;
    private final double accuracy;

    PredictionKind(double distinction, double accuracy) {
        this.distinction = distinction;
        this.accuracy = accuracy;
    }

    public static PredictionKind of(List<Experiment> experiments) {
        if (experiments.stream().noneMatch(Experiment::needsRun)) {
            return ANALYTIC;
        }
        if (experiments.get(0).start().setup().capabilities().has(Feature.NOISE)) {
            return THERMAL;
        }
        return experiments.stream().anyMatch(Experiment::isRandom) ? RANDOM_START : DETERMINISTIC;
    }

    /** Whether another seed gives other predictions. */
    public boolean isNoisy() {
        return this == RANDOM_START || this == THERMAL;
    }

    /**
     * The fraction by which the effects of two parameters must differ to be told apart. A solver's discretisation makes them
     * differ by less than this even where they are the same in a real cell.
     */
    public double distinction() {
        return distinction;
    }

    /** The relative error that is added to intervals, where no scatter between seeds would show it. The solver is validated to this. */
    public double accuracy() {
        return accuracy;
    }
}
