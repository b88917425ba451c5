package org.micropotts.engine.fit;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.simulation.Simulation;

/**
 * One kind of measurement, of one or more cells on one pattern. A run's prediction of it is an array, and is linear:
 * predictions of several runs can be averaged and subtracted.
 */
interface Target {
    /** Whether the prediction follows the energy at a fixed shape, so that it needs no new run to do so. */
    boolean followsEnergy();

    /** Whether the prediction depends on the simulated shape. */
    boolean needsRun();

    /** The prediction for a run's shapes under a scenario's energy and gel. */
    double[] predict(Simulation run, Scenario scenario);

    /** Each cell's measurement, aligned with a prediction. */
    List<Aligned> align(double[] prediction);

    /** The weight of the squared residuals in the joint misfit is this over the sum of {@link #norm()} of its kind. */
    double weight();

    /** What the squared residuals of one cell are measured against. */
    double norm();

    FitResult.Comparison compare(double[] prediction, List<Contour> outline, List<Contour> pattern);
}
