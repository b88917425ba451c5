package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.recording.SeriesRecorder;
import org.micropotts.engine.model.result.ContinuumLimit;
import org.micropotts.engine.model.result.ContinuumTwin;
import org.micropotts.engine.model.result.ModelResult;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.potts.average.LatticeFrame;
import org.micropotts.engine.potts.average.OutlineForces;
import org.micropotts.engine.potts.average.Sample;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.average.TracedFrame;
import org.micropotts.engine.potts.colony.ColonyDynamics;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.SingleDynamics;
import org.micropotts.engine.potts.kernel.StateFormat;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.result.LatticeResult;
import org.micropotts.engine.potts.result.Observations;
import org.micropotts.engine.potts.result.RunMeans;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.store.Lists;

/** One run of n ≥ 1 cells on the lattice: their dynamics, their phases, and what is recorded meanwhile. */
public final class LatticeRun implements Run, Recorder.Source {
    /** A few milliseconds of work. */
    private static final int ATTEMPTS_PER_ADVANCE = 200_000;

    private final PottsModel potts;
    private final Model model;
    private final long seed;
    private final Dynamics dynamics;
    private final Schedule schedule;
    private final Phases phases;
    private final Recorder recorder;
    private final ContinuumTwin twin;

    /** Whether active terms drive any cell. */
    private final boolean crawls;

    /** The track of the centroid of all cells. */
    private final Track track = new Track();

    /** The cells as they began. */
    private List<SampleBlock> start = List.of();

    /** The number of attempts at which the present {@link #advance} ends. */
    private long endOfAdvance;

    private LatticeRun(
            PottsModel potts, ContinuumLimit limit, long seed, Dynamics dynamics, Recorder recorder, long firstSweep) {
        this.potts = potts;
        model = potts.model();
        this.seed = seed;
        this.dynamics = dynamics;
        this.recorder = recorder;
        crawls = model.population().crawls();
        schedule = new Schedule(model.run(), firstSweep);
        phases = new Phases(potts, dynamics, schedule);
        twin = new ContinuumTwin(model, limit, seed);
    }

    /** Chooses the inner loop. */
    static Dynamics dynamicsOf(PottsModel potts, long seed) {
        return potts.model().population().isColony()
                ? ColonyDynamics.start(potts, seed)
                : SingleDynamics.start(potts, seed);
    }

    static LatticeRun start(PottsModel potts, ContinuumLimit limit, long seed, Recording recording) {
        LatticeRun run =
                new LatticeRun(potts, limit, seed, dynamicsOf(potts, seed), recorderOf(potts.model(), recording), 0);
        run.start = run.phases.moment().cells();
        run.observe();
        return run;
    }

    /** The pictures of a crawling cell's path are drawn from its frames. */
    private static Recorder recorderOf(Model model, Recording asked) {
        boolean frames =
                asked.frames() || (asked.measured() && model.population().crawls());
        return model.recorder(new Recording(asked.seriesEvery(), frames, asked.measured(), asked.forces()));
    }

    /** The same cells under new parameters. They spread and are averaged anew. */
    LatticeRun under(PottsModel other, ContinuumLimit limit) {
        LatticeRun next = new LatticeRun(
                other, limit, seed, dynamics.under(other), recorder.continued(other.model()::recorder), sweeps());
        next.start = start;
        next.phases.afterSweep();
        return next;
    }

    @Override
    public boolean advance() {
        boolean more = sweep();
        while (more && attempts() < endOfAdvance) {
            more = sweep();
        }
        return more;
    }

    @Override
    public boolean sweep() {
        if (!schedule.isDone()) {
            if (attempts() >= endOfAdvance) {
                dynamics.resynchronise();
                endOfAdvance = attempts() + ATTEMPTS_PER_ADVANCE;
            }
            dynamics.sweep(phases::sample);
            observe();
        }
        return !schedule.isDone();
    }

    private void observe() {
        recorder.observe(this);
        if ((crawls || potts.latticeFollows()) && !dynamics.isGone()) {
            track.observe(sweeps(), dynamics::centroid);
        }
        phases.afterSweep();
    }

    @Override
    public SeriesRecorder.Row row() {
        Sample now = phases.moment();
        Moment moment = new OutlineForces(model, crawls || dynamics.hasFollowed()).momentOf(now);
        List<JunctionShape> junctions = now.frame().junctions();
        return new SeriesRecorder.Row(
                moment,
                model.pattern().coverage(moment.area(), moment.adhesiveArea()),
                term -> energyOf(term, now, junctions));
    }

    /** One term's energy in all cells and junctions. */
    private double energyOf(String term, Sample now, List<JunctionShape> junctions) {
        List<LatticeCell> cells = dynamics.cells();
        double sum = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            sum += cells.get(cell)
                    .energyOf(term, now.outline(cell), now.cells().get(cell).perimeter());
        }
        for (JunctionShape junction : junctions) {
            sum += cells.get(junction.cells().first())
                    .contactWith(cells.get(junction.cells().second()))
                    .energy(term, junction.length());
        }
        return sum;
    }

    @Override
    public Map<String, Double> numbers() {
        return recorder.numbers(this);
    }

    @Override
    public LatticeFrame frame() {
        return new LatticeFrame(
                dynamics.cells().stream()
                        .map(cell -> TracedFrame.of(cell, sweeps()))
                        .toList(),
                model.population().isColony());
    }

    @Override
    public boolean dependsOnTime() {
        return crawls || dynamics.readClock();
    }

    @Override
    public Status status() {
        return schedule.status();
    }

    @Override
    public double fraction() {
        return schedule.fraction(phases.forecast(), sweeps());
    }

    @Override
    public long sweeps() {
        return dynamics.sweeps();
    }

    public long attempts() {
        return dynamics.attempts();
    }

    @Override
    public Mask sites() {
        return BitMask.copyOf(dynamics.sites());
    }

    @Override
    public void prepareResult() {
        if (model.run().sweeps() == null) {
            twin.fromStart().ifPresent(CellResult::traction);
        }
    }

    @Override
    public CellResult result() {
        List<String> warnings = new ArrayList<>(new RunWarnings(model, dynamics, schedule, phases).all(start.get(0)));
        recorder.warning().ifPresent(warnings::add);
        ModelResult.Log log = new ModelResult.Log(
                SolverSettings.Type.POTTS,
                schedule.verdict(),
                List.copyOf(warnings),
                seed,
                sweeps(),
                phases.averagedSweeps(),
                attempts(),
                dynamics.accepted(),
                startingBounds(),
                recorder.series(this),
                recorder.frames(this),
                dependsOnTime());
        return new LatticeResult(log, means(), twin);
    }

    private Bounds startingBounds() {
        return start.stream()
                .map(SampleBlock::outline)
                .filter(outline -> !outline.isEmpty())
                .map(LatticeOutline::bounds)
                .reduce(Bounds::union)
                .orElse(model.grid().bounds());
    }

    private RunMeans means() {
        Sample now = phases.moment();
        List<Sample> blocks = phases.blocks();
        long averaged = phases.averagedSweeps();
        long firstSweep = schedule.spreadingFrom();
        return new RunMeans(
                model,
                new Observations(
                        blocks.isEmpty() ? List.of(now) : blocks,
                        now,
                        phases.sampling(),
                        crawls,
                        dynamics.hasFollowed(),
                        track.from(0),
                        dynamics.cellTracks().stream().map(own -> own.from(0)).toList(),
                        // Without an average, the tracks count from their first fifth on.
                        averaged > 0 ? sweeps() - averaged : firstSweep + (sweeps() - firstSweep) / 5,
                        sweeps() - averaged / 2));
    }

    @Override
    public Traction tractionUnder(Model other) {
        if (dynamics.isGone()) {
            throw new IllegalStateException("A cell that has detached exerts no traction");
        }
        return means().tractionUnder(other.population());
    }

    @Override
    public void save(DataOutput out) throws IOException {
        StateFormat.write(out);
        out.writeLong(seed);
        dynamics.save(out);
        Lists.write(out, start, SampleBlock::save);
        phases.save(out);
        recorder.save(out);
        track.save(out);
    }

    static LatticeRun restore(PottsModel potts, ContinuumLimit limit, Recording recording, DataInput in)
            throws IOException {
        boolean colony = potts.model().population().isColony();
        Sites sites = potts.substrate().sites();
        StateFormat format = StateFormat.read(in, colony);
        long seed = in.readLong();
        Dynamics dynamics =
                colony ? ColonyDynamics.restore(potts, format, in) : SingleDynamics.restore(potts, format, in);
        LatticeRun run = new LatticeRun(potts, limit, seed, dynamics, recorderOf(potts.model(), recording), 0);
        run.start = format == StateFormat.COLONY_1
                ? run.phases.moment().cells()
                : format.readEachCell(in, cell -> SampleBlock.restore(sites, cell));
        run.phases.restore(format, in);
        run.recorder.restore(
                in, format != StateFormat.ONE_CELL_1, frame -> LatticeFrame.restore(sites, colony, format, frame));
        if (format == StateFormat.ONE_CELL_2 || format == StateFormat.CURRENT) {
            run.track.restore(in);
        }
        return run;
    }
}
