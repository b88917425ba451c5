package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.ContinuumTwin;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.recording.SeriesRecorder;
import org.micropotts.engine.potts.average.CellSample;
import org.micropotts.engine.potts.average.MeanTraction;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.Neighbourhood;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.lattice.Sites;

/** One run on the lattice: its dynamics, its phases, and what is recorded on the way. */
public final class PottsRun extends LatticeRun {
    private final PottsModel potts;
    private final SampleBlock start;
    private final Dynamics dynamics;
    private final Phases phases;
    private final ContinuumTwin twin;
    private final Track track = new Track();

    private PottsRun(
            PottsModel potts, long seed, SampleBlock start, Dynamics dynamics, Recorder recorder, long firstSweep) {
        super(potts.model().run(), seed, recorder, firstSweep);
        this.potts = potts;
        this.start = start;
        this.dynamics = dynamics;
        twin = new ContinuumTwin(potts.model(), potts.limit(), seed);
        phases = new Phases(potts, dynamics, schedule);
    }

    static PottsRun start(PottsModel potts, long seed, Recording recording) {
        Dynamics dynamics = Dynamics.start(potts, potts.startingSites(seed), seed);
        SampleBlock start = SampleBlock.of(
                dynamics.area(), dynamics.adhesiveArea(), CellSample.of(0, dynamics.outline(), List.of()));
        PottsRun run = new PottsRun(potts, seed, start, dynamics, recorderOf(potts.model(), recording), 0);
        run.observe();
        return run;
    }

    /** The pictures of a crawling cell's way are drawn from its frames. */
    private static Recorder recorderOf(Model model, Recording asked) {
        return model.recorder(new Recording(
                asked.seriesEvery(),
                asked.frames() || (asked.measured() && model.terms().drive()),
                asked.measured(),
                asked.forces()));
    }

    /** The same cell under new parameters. It spreads and is averaged anew. */
    PottsRun under(PottsModel other) {
        PottsRun next = new PottsRun(
                other, seed, start, dynamics.under(other), recorder.continued(other.model()::recorder), sweeps());
        next.phases.afterSweep();
        return next;
    }

    @Override
    protected void step() {
        dynamics.sweep(phases::sample);
        observe();
    }

    @Override
    protected void resynchronise() {
        dynamics.resynchronise();
    }

    private void observe() {
        recorder.observe(sweeps(), this::dependsOnTime, this::row, this::frame);
        if ((potts.model().terms().drive() || potts.latticeFollows()) && !dynamics.isGone()) {
            track.observe(sweeps(), () -> dynamics.cell().centroid());
        }
        phases.afterSweep();
    }

    @Override
    public boolean dependsOnTime() {
        return potts.model().terms().drive() || dynamics.energy().clock().wasRead();
    }

    private boolean moves() {
        return !dynamics.isGone()
                && (potts.model().terms().drive()
                        || dynamics.cell().substrate().sites().hasMoved());
    }

    /** Without an average, the track counts from its first fifth on. */
    private MovingCell movingCell() {
        long averaged = phases.averagedSweeps();
        long firstSweep = schedule.spreadingFrom();
        return new MovingCell(
                potts,
                track.from(0),
                averaged > 0 ? sweeps() - averaged : firstSweep + (sweeps() - firstSweep) / 5,
                blocks(),
                schedule.verdict());
    }

    @Override
    protected SeriesRecorder.Row row() {
        SampleBlock now = phases.moment();
        return new SeriesRecorder.Row(
                moves()
                        ? MovingCell.momentOf(now, dynamics.cell()::substrate)
                        : PottsResult.momentOf(now, potts.substrate()),
                potts.model().pattern().coverage(now.area(), now.adhesiveArea()),
                term -> dynamics.energyOf(term, now.last().outline(), now.perimeter()),
                this::dependsOnTime);
    }

    @Override
    protected Schedule.Forecast forecast() {
        return phases.forecast();
    }

    @Override
    public long sweeps() {
        return dynamics.sweeps();
    }

    @Override
    public long attempts() {
        return dynamics.attempts();
    }

    @Override
    public FrameRecorder.SavedFrame frame() {
        return TracedFrame.of(dynamics, potts.model().terms().drive());
    }

    @Override
    public Mask sites() {
        return BitMask.copyOf(dynamics.cell().occupancy());
    }

    @Override
    public void prepareResult() {
        if (potts.model().run().sweeps() == null && !potts.model().terms().drive()) {
            twin.fromStart().ifPresent(CellResult::traction);
        }
    }

    @Override
    public CellResult result() {
        ModelResult.Log log = log(
                Warnings.of(potts.model(), schedule, phases, start, sweeps()),
                phases.averagedSweeps(),
                dynamics.accepted(),
                start.last().outline().bounds());
        List<SampleBlock> blocks = blocks();
        return new PottsResult(
                potts, twin, log, blocks, energy -> phases.means(blocks, energy), moves() ? movingCell() : null);
    }

    private List<SampleBlock> blocks() {
        List<SampleBlock> blocks = phases.blocks();
        return blocks.isEmpty() ? List.of(phases.moment()) : blocks;
    }

    /** The forces of general terms stay as they were recorded. */
    @Override
    public Traction tractionUnder(Model other) {
        if (dynamics.isGone()) {
            throw new IllegalStateException("A cell that has detached exerts no traction");
        }
        return moves()
                ? movingCell().traction(other.newEnergy())
                : MeanTraction.of(other.newEnergy(), blocks(), potts.substrate());
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(Dynamics.STATE_VERSION);
        out.writeLong(seed);
        dynamics.save(out);
        start.save(out);
        phases.save(out);
        recorder.save(out);
        track.save(out);
    }

    static PottsRun restore(PottsModel potts, Recording recording, DataInput in) throws IOException {
        int version = readVersion(in, Dynamics.STATE_VERSION);
        Sites sites = potts.substrate().sites();
        long seed = in.readLong();
        Dynamics dynamics = Dynamics.restore(Neighbourhood.none(potts.acceptance()), potts, version, in);
        PottsRun run = new PottsRun(
                potts, seed, SampleBlock.restore(sites, in), dynamics, recorderOf(potts.model(), recording), 0);
        run.phases.restore(in);
        run.recorder.restore(in, version >= 2, frame -> TracedFrame.restore(sites, version, frame));
        if (version >= 2) {
            run.track.restore(in);
        }
        return run;
    }
}
