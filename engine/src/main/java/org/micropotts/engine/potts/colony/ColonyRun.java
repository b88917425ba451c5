package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.recording.SeriesRecorder;
import org.micropotts.engine.potts.LatticeRun;
import org.micropotts.engine.potts.Schedule;
import org.micropotts.engine.potts.TracedFrame;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** One run of several cells on the lattice: their dynamics, their phases, and what is recorded on the way. */
final class ColonyRun extends LatticeRun {
    private static final int STATE_VERSION = 1;

    private final ColonyModel model;
    private final ColonyDynamics colony;
    private final ColonyPhases phases;

    /** Terms of their own for the rows' forces, which set their clocks. */
    private final List<Energy> observers;

    private ColonyRun(ColonyModel model, long seed, ColonyDynamics colony, Recorder recorder, long firstSweep) {
        super(model.model().run(), seed, recorder, firstSweep);
        this.model = model;
        this.colony = colony;
        phases = new ColonyPhases(model, colony, schedule);
        observers = model.model().colony().newEnergies();
    }

    static ColonyRun start(ColonyModel model, long seed, Recording recording) {
        return new ColonyRun(
                        model,
                        seed,
                        ColonyDynamics.start(model, seed),
                        model.model().recorder(recording),
                        0)
                .observed(false);
    }

    /** The same cells under new parameters. They spread and are averaged anew. */
    ColonyRun under(ColonyModel other) {
        return new ColonyRun(other, seed, colony.under(other), recorder.continued(other.model()::recorder), sweeps())
                .observed(false);
    }

    @Override
    protected void step() {
        observed(colony.sweep());
    }

    @Override
    protected void resynchronise() {
        colony.living().forEach(member -> member.dynamics.resynchronise());
    }

    private ColonyRun observed(boolean retraced) {
        // The average takes the stretches of the retrace, before any look traces the cells again.
        phases.afterSweep(retraced);
        recorder.observe(sweeps(), this::dependsOnTime, this::row, this::frame);
        if (model.model().colony().isDriven()) {
            colony.living().forEach(member -> member.track.observe(sweeps(), member.cell::centroid));
        }
        return this;
    }

    @Override
    public boolean dependsOnTime() {
        return model.model().colony().isDriven()
                || colony.members.stream()
                        .anyMatch(member -> member.dynamics.energy().clock().wasRead());
    }

    @Override
    protected SeriesRecorder.Row row() {
        ColonySample now = phases.moment();
        Moment moment = now.moment(model, () -> observers);
        List<LatticeOutline> onPatches =
                colony.members.stream().map(member -> member.dynamics.outline()).toList();
        List<JunctionSample> junctions =
                List.copyOf(JunctionSample.of(now.tissue()).values());
        return new SeriesRecorder.Row(
                moment,
                model.model().pattern().coverage(moment.area(), moment.adhesiveArea()),
                term -> colony.living()
                                .mapToDouble(member -> member.dynamics.energyOf(
                                        term,
                                        onPatches.get(member.index),
                                        now.cells().get(member.index).perimeter()))
                                .sum()
                        + junctions.stream()
                                .mapToDouble(junction -> colony.law(
                                                colony.members.get(junction.first()),
                                                colony.members.get(junction.second()))
                                        .energy(term, junction.length()))
                                .sum(),
                this::dependsOnTime);
    }

    @Override
    protected Schedule.Forecast forecast() {
        return phases.forecast();
    }

    @Override
    public long attempts() {
        return colony.attempts();
    }

    @Override
    public long sweeps() {
        return colony.sweeps();
    }

    @Override
    public FrameRecorder.SavedFrame frame() {
        return ColonyFrame.of(
                colony.territory.sites,
                colony.members.stream()
                        .map(member -> TracedFrame.of(
                                member.dynamics, model.kind(member.kind).terms().drive()))
                        .map(frame ->
                                new TracedFrame(sweeps(), frame.outline().on(colony.territory.sites), frame.shades()))
                        .toList());
    }

    @Override
    public Mask sites() {
        return BitMask.copyOf(colony.territory.union);
    }

    private ColonyMeans means() {
        return new ColonyMeans(model, phases.samples(), phases.moment(), colony.relativeTemperature(1));
    }

    @Override
    public CellResult result() {
        ColonyMeans means = means();
        ModelResult.Log log = log(
                ColonyWarnings.of(model, colony, schedule, phases, means),
                phases.averagedSweeps(),
                colony.accepted(),
                means.bounds());
        return new ColonyResult(
                model,
                log,
                means,
                colony.members.stream()
                        .map(member -> new MemberResult(model, log, means, member, phases))
                        .toList());
    }

    @Override
    public Traction tractionUnder(Model other) {
        return means().forcesUnder(other.colony(), false).whole();
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(STATE_VERSION);
        out.writeLong(seed);
        colony.save(out);
        phases.save(out);
        recorder.save(out);
    }

    static ColonyRun restore(ColonyModel model, Recording recording, DataInput in) throws IOException {
        readVersion(in, STATE_VERSION);
        ColonyRun run = new ColonyRun(
                model,
                in.readLong(),
                ColonyDynamics.restore(model, in),
                model.model().recorder(recording),
                0);
        run.phases.restore(in);
        run.recorder.restore(
                in, true, frame -> ColonyFrame.restore(model.substrate().sites(), frame));
        return run;
    }
}
