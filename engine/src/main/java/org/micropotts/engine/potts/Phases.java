package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.potts.Schedule.Forecast;
import org.micropotts.engine.potts.average.Averages;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.Sample;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.average.Sampling;
import org.micropotts.engine.potts.average.Steadiness;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.StateFormat;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.store.Lists;

/** Samples the n ≥ 1 cells of a run, and tells its {@link Schedule} when they are steady and when their means are precise. */
final class Phases {
    private static final int BLOCKS_PER_CHECK = 8;
    private static final int LEAST_BLOCKS = 64;

    /** The sums that must have stopped drifting in a steady run; see {@link #judgeSpreading}. */
    private static final int OBSERVABLES = 5;

    private final PottsModel potts;
    private final Model model;
    private final Dynamics dynamics;
    private final Schedule schedule;
    private final AverageLength length;

    private Steadiness steadiness = new Steadiness(OBSERVABLES);

    /** By cell; none before the first sample. */
    private final List<Averages> averages = new ArrayList<>();

    private Forecast forecast;
    private int turnover;

    /** The sweep at which a cell was last born or lost. Steadiness and averages begin anew then. */
    private long lastTurnover;

    Phases(PottsModel potts, Dynamics dynamics, Schedule schedule) {
        this.potts = potts;
        model = potts.model();
        this.dynamics = dynamics;
        this.schedule = schedule;
        length = new AverageLength(model, dynamics);
        forecast = AverageLength.guess(model);
        turnover = dynamics.turnover();
        lastTurnover = schedule.spreadingFrom();
    }

    Forecast forecast() {
        return forecast;
    }

    private int blockCount() {
        return averages.isEmpty() || schedule.verdict().lostCell()
                ? 0
                : averages.get(0).blocks().size();
    }

    /** The complete blocks of the average. */
    List<Sample> blocks() {
        List<List<SampleBlock>> byCell = averages.stream().map(Averages::blocks).toList();
        return IntStream.range(0, blockCount())
                .mapToObj(block ->
                        sampleOf(byCell.stream().map(own -> own.get(block)).toList()))
                .toList();
    }

    /** The present cells, as a block of one sample. */
    Sample moment() {
        return sampleOf(dynamics.cells().stream()
                .map(cell -> SampleBlock.of(cell, dynamics.sweeps()))
                .toList());
    }

    private Sample sampleOf(List<SampleBlock> cells) {
        return Sample.of(
                dynamics.cells().stream().map(LatticeCell::kind).toList(),
                cells,
                model.population().isColony());
    }

    long averagedSweeps() {
        return blockCount() == 0 ? 0 : dynamics.sweeps() - Math.max(schedule.averagingFrom(), lastTurnover);
    }

    Sampling sampling() {
        return new Sampling(
                model.grid(),
                dynamics.thermalEnergy(),
                shiftsArcs(),
                model.population().isColony());
    }

    /** The means of each living cell. The function gives a cell's blocks by its index. */
    private List<Means> means(IntFunction<List<SampleBlock>> blocks) {
        Sampling sampling = sampling();
        List<LatticeCell> cells = dynamics.cells();
        return IntStream.range(0, cells.size())
                .filter(cell -> !cells.get(cell).isGone())
                .mapToObj(cell -> new Means(blocks.apply(cell), cells.get(cell).energy(), sampling))
                .toList();
    }

    private List<Means> meansOfAverage() {
        return means(cell -> averages.get(cell).blocks());
    }

    /** Takes the sample of a retrace. */
    void sample() {
        noteTurnover();
        if (!schedule.isSpreading()) {
            average();
            if (schedule.isOpen() && shiftsArcs()) {
                dynamics.shiftArcs();
            }
        } else if (schedule.isOpen()
                && dynamics.sweeps() >= potts.acceptance().constantFrom()
                && dynamics.awaitedDivisions().allMatch(division -> division.area() != null)) {
            judgeSpreading();
        }
    }

    private void noteTurnover() {
        if (turnover != dynamics.turnover()) {
            turnover = dynamics.turnover();
            lastTurnover = dynamics.sweeps();
            steadiness = new Steadiness(OBSERVABLES);
            averages.clear();
        }
    }

    private void judgeSpreading() {
        double meanArea = dynamics.sum(LatticeCell::area) / dynamics.living().size();
        boolean level = steadiness.add(
                dynamics.sum(cell -> cell.area() - cell.adhesiveArea()),
                dynamics.sum(LatticeCell::adhesiveArea),
                dynamics.sum(LatticeCell::recentPerimeter),
                dynamics.sum(LatticeCell::localWork),
                // A junction that shifts leaves the other sums as they are.
                dynamics.sum(cell -> Math.abs(cell.area() - meanArea)));
        if (level && isBalanced((double) Dynamics.RETRACE_INTERVAL * steadiness.samples())) {
            schedule.markSteady();
        } else if (steadiness.samples() >= length.patience()) {
            schedule.endPhase();
        }
    }

    /** Whether the forces on all cells balance now. The age is the number of sweeps that they have had to relax. */
    private boolean isBalanced(double age) {
        Sample now = moment();
        return means(cell -> List.of(now.cells().get(cell))).stream().allMatch(cell -> cell.isBalanced(age));
    }

    /** Shifts distort time, so a scenario that counts its sweeps gets none. */
    private boolean shiftsArcs() {
        return !schedule.isSpreading()
                && model.run().sweeps() == null
                && model.run().average() == null
                && dynamics.canShiftArcs();
    }

    private void average() {
        boolean completed = false;
        for (int index = 0; index < dynamics.cells().size(); index++) {
            LatticeCell cell = dynamics.cells().get(index);
            if (averages.size() == index) {
                averages.add(new Averages());
            }
            // Along an endless path each stretch would be a new one, and their list would never stop growing.
            List<Stretch> stretches = cell.isGone() || dynamics.hasFollowed() ? List.of() : cell.stretches();
            completed = averages.get(index).add(cell, dynamics.sweeps(), stretches);
        }
        if (completed && schedule.isOpen() && blockCount() >= LEAST_BLOCKS && blockCount() % BLOCKS_PER_CHECK == 0) {
            judgeAverage();
        }
    }

    private void judgeAverage() {
        List<Means> means = meansOfAverage();
        double samplesSpent = attemptsPerSite() / Dynamics.RETRACE_INTERVAL;
        if (model.run().sweeps() == null && samplesSpent < length.patience() && mostDrift(means)) {
            // The cells had only paused, as they do before they find a further part of the pattern.
            averages.clear();
            schedule.averageAnew(dynamics.sweeps());
        } else {
            double samples = (double) averages.get(0).samples();
            double needed = length.neededSamples(means, samples, shiftsArcs());
            if (samples >= needed) {
                schedule.endPhase();
            }
            forecast = new Forecast(forecast.spreading(), needed / samples * averagedSweeps());
        }
    }

    /** In a large colony a few cells always change places, even in its steady state. */
    private static boolean mostDrift(List<Means> means) {
        return 2 * means.stream().filter(Means::drifts).count() >= means.size();
    }

    private double attemptsPerSite() {
        return (double) dynamics.attempts()
                / dynamics.sum(cell -> cell.cell().boundary().size());
    }

    /** Ends a run that has lost its cells, and lets the schedule move on. Also called before the first sweep. */
    void afterSweep() {
        if (dynamics.isGone() || dynamics.reachedEdge()) {
            schedule.abort(dynamics.isGone() ? Status.DETACHED : Status.REACHED_EDGE);
        }
        noteTurnover();
        boolean wasSpreading = schedule.isSpreading();
        schedule.afterSweep(dynamics.sweeps());
        if (wasSpreading && !schedule.isSpreading() && dynamics.sum(cell -> cell.area() - cell.adhesiveArea()) == 0) {
            // With no free edge there are no arcs to wait for.
            forecast = new Forecast(forecast.spreading(), LEAST_BLOCKS * Dynamics.RETRACE_INTERVAL);
        }
    }

    /** The precision that an open-ended average ended with, if that is worse than the one asked for. */
    OptionalDouble missedPrecision() {
        if (!schedule.isDone() || model.run().average() != null || blockCount() == 0) {
            return OptionalDouble.empty();
        }
        double reached = AverageLength.precision(meansOfAverage(), Means::precision);
        return reached <= model.run().precision() ? OptionalDouble.empty() : OptionalDouble.of(reached);
    }

    /** Whether cells that should rest have been averaged while they were still drifting. */
    boolean averagedDrift() {
        if (blockCount() == 0 || model.population().crawls()) {
            return false;
        }
        List<Means> means = meansOfAverage();
        return mostDrift(means)
                || means.stream().anyMatch(cell -> cell.hasKnownForces() && !cell.isBalanced(attemptsPerSite()));
    }

    /** Whether a cell was born or lost during the averaging, which then began anew. */
    boolean wasCutShort() {
        return !schedule.isSpreading()
                && lastTurnover > schedule.averagingFrom()
                && !schedule.verdict().lostCell();
    }

    void save(DataOutput out) throws IOException {
        schedule.save(out);
        out.writeLong(lastTurnover);
        steadiness.save(out);
        Lists.write(out, averages, Averages::save);
    }

    void restore(StateFormat format, DataInput in) throws IOException {
        schedule.restore(in);
        if (format == StateFormat.COLONY_1) {
            // The number of births and losses, which the cells themselves tell.
            in.readInt();
        }
        lastTurnover = format.listsCells() ? in.readLong() : 0;
        // The older formats lack the last observable, which is 0 for one cell. Those of a colony were others.
        steadiness.restore(format == StateFormat.CURRENT ? OBSERVABLES : OBSERVABLES - 1, in);
        if (format == StateFormat.COLONY_1) {
            steadiness = new Steadiness(OBSERVABLES);
        }
        averages.addAll(format.readEachCell(
                in, cell -> Averages.restore(potts.substrate().sites(), cell)));
    }
}
