package org.micropotts.engine.work.fit;

import java.util.List;
import org.micropotts.engine.work.fit.observation.Experiment;
import org.micropotts.engine.work.fit.observation.Target;

/**
 * The fit of one variant, ready to run.
 *
 * @param name empty if the scenario has no variants
 * @param targets in the scenario's order, whereas predictions go by experiment
 * @param replicates the noisy runs of each experiment that are averaged
 */
record VariantPlan(String name, List<Experiment> experiments, List<Target> targets, int replicates) {
    private static final long DEFAULT_SEED = 1;

    long seed() {
        return experiments.get(0).start().seed().orElse(DEFAULT_SEED);
    }
}
