package org.micropotts.engine.work.fit.measurement;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;

/**
 * One kind of measurement, of one or more cells on one pattern. A run's prediction of it is an array, and is linear:
 * predictions of several runs can be averaged and subtracted.
 */
public interface Target {
    /**
     * Whether the prediction changes with the energy even at a fixed shape, which can be computed without a new run.
     */
    boolean followsEnergy();

    /** Whether the prediction depends on the simulated shape. */
    boolean needsRun();

    /**
     * The prediction for a run's shapes under a scenario's energy and gel.
     *
     * @param detailed whether to append small corrections that are costly, if it has any; where they are left out, they count as zero
     */
    double[] predict(Run run, Scenario scenario, boolean detailed);

    /** Each cell's measurement, aligned with a prediction. */
    List<AlignedMeasurement> align(double[] prediction);

    /** The weight of the squared residuals in the joint misfit is this over the sum of {@link #norm()} of its kind. */
    double weight();

    /** What the squared residuals of one cell are measured against. */
    double norm();

    FitResult.Comparison compare(double[] prediction, List<Contour> outline, List<Contour> pattern);
}
