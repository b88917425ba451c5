package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.potts.Schedule.Forecast;
import org.micropotts.engine.potts.average.Averages;
import org.micropotts.engine.potts.average.CellSample;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.average.Steadiness;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.tracing.Stretch;

/** Samples one cell, and tells its {@link Schedule} when it is steady and when its means are precise. */
final class Phases {
    private static final int BLOCKS_PER_CHECK = 8;
    private static final int LEAST_BLOCKS = 64;
    /** The part of its limit that an average may spend on the radius of a nearly straight arc. */
    private static final double FLAT_ARC_SHARE = 0.25;

    private static final double FINE_PRECISION = 0.03;

    /** What the least average with shifts usually reaches. */
    private static final double USUAL_PRECISION = 0.018;

    /** In samples. Anchors that slide are not shifted, and take up to ten to relax; an error needs many such times. */
    private static final int LEAST_SHIFTED = 256;

    private final PottsModel potts;
    private final Model model;
    private final Dynamics dynamics;
    private final Schedule schedule;
    private final Steadiness steadiness = new Steadiness(4);
    /** Samples after which an open-ended phase gives up. A contour relaxes by diffusion, so they grow with the area. */
    private final long sampleLimit;

    private Averages averages = new Averages();
    private Forecast forecast;

    Phases(PottsModel potts, Dynamics dynamics, Schedule schedule) {
        this.schedule = schedule;
        this.potts = potts;
        model = potts.model();
        this.dynamics = dynamics;
        forecast = guess(model);
        Grid grid = model.grid();
        sampleLimit = Math.max(20_000, (long) grid.columns() * grid.rows() / 2);
    }

    Forecast forecast() {
        return forecast;
    }

    List<SampleBlock> blocks() {
        return schedule.verdict().lostCell() ? List.of() : averages.blocks();
    }

    long averagedSweeps() {
        return blocks().isEmpty() ? 0 : dynamics.sweeps() - schedule.averagingFrom();
    }

    /** The precision that an open-ended average ended with, if that is worse than the one asked for. */
    OptionalDouble missedPrecision() {
        if (!schedule.isDone() || model.run().average() != null || blocks().isEmpty()) {
            return OptionalDouble.empty();
        }
        double reached = means(blocks(), dynamics.energy()).precision();
        return reached <= model.run().precision() ? OptionalDouble.empty() : OptionalDouble.of(reached);
    }

    /** The limit of an average, in samples. It grows for a fine precision, as an error falls with the square root of time. */
    private double averagingLimit() {
        double finer = Math.max(1, FINE_PRECISION / model.run().precision());
        return sampleLimit * finer * finer;
    }

    /** The present cell, as a block of one sample. */
    SampleBlock moment() {
        return SampleBlock.of(dynamics.area(), dynamics.adhesiveArea(), snapshot());
    }

    private CellSample snapshot() {
        return CellSample.of(dynamics.sweeps(), dynamics.outline(), dynamics.forces());
    }

    /** Takes the sample of a retrace. */
    void sample() {
        if (!schedule.isSpreading()) {
            average();
            if (schedule.isOpen() && shiftsArcs()) {
                dynamics.shiftArcs();
            }
        } else if (schedule.isOpen() && dynamics.sweeps() >= potts.acceptance().constantFrom()) {
            double freeArea = dynamics.area() - dynamics.adhesiveArea();
            boolean steady =
                    steadiness.add(freeArea, dynamics.adhesiveArea(), dynamics.recentPerimeter(), dynamics.localWork())
                            && means(List.of(moment()), dynamics.energy())
                                    .isBalanced((double) Dynamics.RETRACE_INTERVAL * steadiness.samples());
            if (steady) {
                schedule.markSteady();
            } else if (steadiness.samples() >= sampleLimit) {
                schedule.endPhase();
            }
        }
    }

    /** Shifts distort time, so a scenario that counts its sweeps gets none. */
    private boolean shiftsArcs() {
        return !schedule.isSpreading()
                && model.run().sweeps() == null
                && model.run().average() == null
                && dynamics.canShiftArcs();
    }

    private void average() {
        // On an endless way each stretch would be a new one, and their list would never stop growing.
        List<Stretch> stretches = dynamics.cell().substrate().sites().hasMoved() ? List.of() : dynamics.stretches();
        boolean completed = averages.add(dynamics.area(), dynamics.adhesiveArea(), stretches, this::snapshot);
        if (completed && schedule.isOpen()) {
            judgeAverage();
        }
    }

    Means means(List<SampleBlock> blocks, Energy energy) {
        return new Means(
                blocks, model.grid(), energy, dynamics.thermalEnergy(), Dynamics.RETRACE_INTERVAL, shiftsArcs());
    }

    /** Whether the cell has been averaged while it was still on its way. */
    boolean averagedDrift() {
        if (blocks().isEmpty() || model.terms().drive()) {
            return false;
        }
        Energy energy = dynamics.energy();
        Means means = means(blocks(), energy);
        boolean knownForces = !energy.hasFields() && energy.generalTerms().isEmpty();
        return means.drifts() || (knownForces && !means.isBalanced(attemptsPerSite()));
    }

    /** See {@link Dynamics#forcelessTerms}. */
    List<String> forcelessTerms() {
        return dynamics.forcelessTerms();
    }

    private double attemptsPerSite() {
        return (double) dynamics.attempts() / dynamics.cell().boundary().size();
    }

    private void judgeAverage() {
        List<SampleBlock> blocks = averages.blocks();
        if (blocks.size() < LEAST_BLOCKS || blocks.size() % BLOCKS_PER_CHECK != 0) {
            return;
        }
        Means means = means(blocks, dynamics.energy());
        double samplesSpent = attemptsPerSite() / Dynamics.RETRACE_INTERVAL;
        if (model.run().sweeps() == null && samplesSpent < sampleLimit && means.drifts()) {
            // The cell had only paused, as it does before it finds a further part of the pattern.
            averages = new Averages();
            schedule.averageAnew(dynamics.sweeps());
        } else {
            double needed = neededSamples(means);
            if ((double) averages.samples() >= needed) {
                schedule.endPhase();
            }
            forecast = new Forecast(forecast.spreading(), needed / averages.samples() * averagedSweeps());
        }
    }

    /** The length that the average needs, judged by its errors so far, which fall with the square root of time. */
    private double neededSamples(Means means) {
        double perSquare = averages.samples() / Math.pow(model.run().precision(), 2);
        double forRadii = perSquare * Math.pow(means.precision(), 2);
        double forShape = perSquare * Math.pow(means.precisionOfShape(), 2);
        double needed = forRadii > FLAT_ARC_SHARE * averagingLimit() ? forShape : forRadii;
        int least = shiftsArcs() && means.mayHaveArcs() ? LEAST_SHIFTED : 0;
        return needed < averagingLimit() ? Math.max(least, needed) : averagingLimit();
    }

    /** Also called before the first sweep. */
    void afterSweep() {
        if (dynamics.isGone() || dynamics.cell().touchedWall()) {
            schedule.abort(dynamics.isGone() ? Status.DETACHED : Status.REACHED_EDGE);
        }
        boolean wasSpreading = schedule.isSpreading();
        schedule.afterSweep(dynamics.sweeps());
        if (wasSpreading && !schedule.isSpreading() && dynamics.area() == dynamics.adhesiveArea()) {
            // With no free edge there are no arcs to wait for.
            forecast = new Forecast(forecast.spreading(), LEAST_BLOCKS * Dynamics.RETRACE_INTERVAL);
        }
    }

    /** The guess before a run, which the errors of its average then correct. */
    static Forecast guess(Model model) {
        // A contour relaxes by diffusion, so it spreads in sweeps in proportion to its length squared.
        double sitesRound = model.expectedPerimeter() / model.grid().spacing();
        double spreading = Math.max(500, 0.009 * sitesRound * sitesRound);
        double finer = Math.max(1, USUAL_PRECISION / model.run().precision());
        return new Forecast(spreading, LEAST_SHIFTED * Dynamics.RETRACE_INTERVAL * finer * finer);
    }

    void save(DataOutput out) throws IOException {
        schedule.save(out);
        steadiness.save(out);
        averages.save(out);
    }

    void restore(DataInput in) throws IOException {
        schedule.restore(in);
        steadiness.restore(in);
        averages.restore(potts.substrate().sites(), in);
    }
}
