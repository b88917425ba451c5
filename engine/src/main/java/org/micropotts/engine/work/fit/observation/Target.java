package org.micropotts.engine.work.fit.observation;

import java.util.List;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;

/**
 * One kind of measurement, of one or more cells on one pattern. A run's prediction of it is an array on which the residuals depend
 * linearly, so that predictions of several runs can be averaged and subtracted.
 */
public interface Target {
    /** Whether it measures forces, as a displacement does. Shapes tell only the ratios of forces. */
    default boolean measuresForce() {
        return false;
    }

    /** Whether the prediction changes with the energy even at a fixed shape, which can be computed without a new run. */
    boolean followsEnergy();

    /** Whether the prediction depends on the simulated shape. */
    boolean needsRun();

    /**
     * The prediction for a run's shapes under a scenario's energy and gel.
     *
     * @param detailed whether to append small corrections that are costly, if it has any; where they are left out, they count as zero
     * @throws UnusableRun if there can be none
     */
    double[] predict(Run run, Scenario scenario, boolean detailed);

    /** Each cell's measurement, aligned with a prediction. */
    List<AlignedMeasurement> align(double[] prediction);

    /** The factor that the user gave its misfit. */
    double weight();

    /** The sum of one cell's squared residuals at which its L2 is 1. */
    double norm();

    /** The measurement beside a prediction, for the report. */
    FitResult.Comparison compare(double[] prediction, Observation.Shape shape);
}
