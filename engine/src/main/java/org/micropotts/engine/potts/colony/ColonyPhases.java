package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.potts.Schedule;
import org.micropotts.engine.potts.average.Averages;
import org.micropotts.engine.potts.average.CellSample;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.average.SlowModes;
import org.micropotts.engine.potts.average.Steadiness;
import org.micropotts.engine.potts.kernel.Dynamics;

/** Samples the cells of a colony, and tells its {@link Schedule} when they are steady and when their means are precise. */
final class ColonyPhases {
    private static final int LEAST_BLOCKS = 64;

    /** An open-ended phase gives up after so many times the sweeps in which the largest cell relaxes. */
    private static final int PATIENCE = 10;

    /** Up to so many cells, each must reach the precision; more of them share it. */
    private static final int FEW = 4;

    private final ColonyModel model;
    private final ColonyDynamics colony;
    private final Schedule schedule;
    private final List<Averages> averages = new ArrayList<>();

    private Steadiness steadiness = new Steadiness(4);
    private int turnover;

    /** How many relaxation times the average is expected to need. */
    private double averagedRelaxations = PATIENCE / 4.0;

    /** The sweep at which a cell was last born or lost. */
    private long lastTurnover;

    ColonyPhases(ColonyModel model, ColonyDynamics colony, Schedule schedule) {
        this.model = model;
        this.colony = colony;
        this.schedule = schedule;
        lastTurnover = schedule.spreadingFrom();
    }

    long averagedSweeps() {
        return samples().isEmpty() ? 0 : sweepsOfAverage();
    }

    private long sweepsOfAverage() {
        return colony.sweeps() - Math.max(schedule.averagingFrom(), lastTurnover);
    }

    /** Whether a cell was born or lost during the averaging, which then began anew. */
    boolean wasCutShort() {
        return !schedule.isSpreading()
                && lastTurnover > schedule.averagingFrom()
                && !schedule.verdict().lostCell();
    }

    /** Also called before the first sweep. */
    void afterSweep(boolean retraced) {
        if (turnover != colony.turnover()) {
            turnover = colony.turnover();
            lastTurnover = colony.sweeps();
            steadiness = new Steadiness(4);
            averages.clear();
        }
        if (colony.living().findAny().isEmpty() || colony.reachedEdge()) {
            schedule.abort(colony.reachedEdge() ? Status.REACHED_EDGE : Status.DETACHED);
        } else if (retraced && schedule.isSpreading()) {
            judgeSpreading();
        } else if (retraced && sample() && schedule.isOpen() && hasAveragedEnough()) {
            schedule.endPhase();
        }
        schedule.afterSweep(colony.sweeps());
    }

    private double sum(ToDoubleFunction<Dynamics> quantity) {
        return colony.living()
                .mapToDouble(member -> quantity.applyAsDouble(member.dynamics))
                .sum();
    }

    /** See {@link SlowModes#shapeSweeps}. */
    private double relaxation() {
        return colony.living()
                .mapToDouble(member -> SlowModes.shapeSweeps(
                        member.dynamics.recentPerimeter(),
                        model.model().grid().spacing(),
                        colony.relativeTemperature(member.dynamics.thermalScale()
                                / model.model().grid().spacing())))
                .max()
                .orElse(0);
    }

    private void judgeSpreading() {
        if (!schedule.isOpen()
                || colony.sweeps() < model.acceptance().constantFrom()
                || colony.living()
                        .anyMatch(member -> colony.awaited(member)
                                .filter(divide -> divide.area() == null)
                                .isPresent())) {
            return;
        }
        // The squares show a junction that shifts, which leaves the other sums as they are.
        boolean level = steadiness.add(
                sum(Dynamics::adhesiveArea),
                sum(cell -> cell.area() * cell.area()),
                sum(Dynamics::recentPerimeter),
                sum(Dynamics::localWork));
        double age = (double) (colony.sweeps() - lastTurnover) / relaxation();
        if (level && age >= 1) {
            schedule.markSteady();
        } else if (age >= PATIENCE) {
            schedule.endPhase();
        }
    }

    /** Says whether it completed a block. */
    private boolean sample() {
        boolean completed = false;
        for (Member member : colony.members) {
            if (averages.size() == member.index) {
                averages.add(new Averages());
            }
            completed = averages.get(member.index)
                    .add(
                            member.dynamics.area(),
                            member.dynamics.adhesiveArea(),
                            member.isGone() ? List.of() : member.dynamics.stretches(),
                            () -> snapshot(member));
        }
        return completed;
    }

    private CellSample snapshot(Member member) {
        return CellSample.of(
                colony.sweeps(), member.dynamics.outline().on(colony.territory.sites), member.dynamics.forces());
    }

    private boolean hasAveragedEnough() {
        int blocks = averages.get(0).blocks().size();
        double age = (double) sweepsOfAverage() / relaxation();
        if (blocks < LEAST_BLOCKS || blocks % 8 != 0 || age < 1) {
            return false;
        }
        double needed = age * Math.pow(precision() / model.model().run().precision(), 2);
        averagedRelaxations = needed < PATIENCE / 2.0 ? needed : PATIENCE / 2.0;
        return age >= averagedRelaxations;
    }

    /** The cells' worst {@link Means#precisionOfShape}, or for many of them that of their mean. */
    double precision() {
        DoubleSummaryStatistics errors = colony.living()
                .mapToDouble(member -> means(averages.get(member.index).blocks(), member.dynamics.energy())
                        .precisionOfShape())
                .summaryStatistics();
        return errors.getCount() <= FEW ? errors.getMax() : errors.getAverage() / Math.sqrt((double) errors.getCount());
    }

    Means means(List<SampleBlock> blocks, Energy energy) {
        return new Means(
                blocks,
                model.model().grid(),
                energy,
                colony.temperature(colony.sweeps()).value(),
                Dynamics.RETRACE_INTERVAL,
                false);
    }

    private ColonySample sampleOf(List<SampleBlock> cells) {
        return new ColonySample(
                colony.territory.sites,
                colony.members.stream().map(member -> member.kind).toList(),
                cells);
    }

    /** The complete blocks of the average. */
    List<ColonySample> samples() {
        List<List<SampleBlock>> byCell = averages.stream().map(Averages::blocks).toList();
        return IntStream.range(
                        0,
                        byCell.isEmpty() || schedule.verdict().lostCell()
                                ? 0
                                : byCell.get(0).size())
                .mapToObj(block -> sampleOf(
                        byCell.stream().map(blocks -> blocks.get(block)).toList()))
                .toList();
    }

    /** The present cells. */
    ColonySample moment() {
        return sampleOf(colony.members.stream()
                .map(member -> SampleBlock.of(member.dynamics.area(), member.dynamics.adhesiveArea(), snapshot(member)))
                .toList());
    }

    Schedule.Forecast forecast() {
        return new Schedule.Forecast(relaxation(), relaxation() * averagedRelaxations);
    }

    void save(DataOutput out) throws IOException {
        schedule.save(out);
        out.writeInt(turnover);
        out.writeLong(lastTurnover);
        steadiness.save(out);
        out.writeInt(averages.size());
        for (Averages cell : averages) {
            cell.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        schedule.restore(in);
        turnover = in.readInt();
        lastTurnover = in.readLong();
        steadiness.restore(in);
        for (int left = in.readInt(); left > 0; left--) {
            averages.add(new Averages());
            averages.get(averages.size() - 1).restore(colony.territory.sites, in);
        }
    }
}
