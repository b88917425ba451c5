package org.micropotts.engine.potts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.ContinuumCheck;
import org.micropotts.engine.model.ContinuumTwin;
import org.micropotts.engine.model.Diagnosis;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.MeanTraction;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.OutlineForces;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** A result that stays as it is while its run goes on. Shape and traction are found when first asked for. */
final class PottsResult extends ModelResult {

    private final Substrate substrate;

    private final List<SampleBlock> blocks;
    private final @Nullable MovingCell moving;
    private final Energy energy;
    private final Tensions tensions;
    private final Estimate area;
    private final Estimate perimeter;
    private final Estimate adhesiveArea;
    private final List<MeanArc> arcs = new ArrayList<>();
    /** A separate lock, so that pictures need not wait for the traction. */
    private final Object shapeLock = new Object();

    private final ContinuumTwin twin;
    private @Nullable ContinuumCheck check;
    private @Nullable MeanShape shape;
    private @Nullable Traction traction;
    private @Nullable Map<String, Estimate> measures;

    /** {@code means} works out the means of the blocks with this result's own terms. */
    PottsResult(
            PottsModel potts,
            ContinuumTwin twin,
            Log log,
            List<SampleBlock> blocks,
            Function<Energy, Means> means,
            @Nullable MovingCell moving) {
        super(potts.model(), log);
        this.twin = twin;
        substrate = potts.substrate();

        this.blocks = blocks;
        this.moving = moving;
        energy = model.newEnergy();
        energy.clock().set(log.sweeps() - log.averagedSweeps() / 2);
        if (log.status() == Status.DETACHED) {
            tensions = new Tensions(Double.NaN, Double.NaN, Double.NaN);
            area = new Estimate(0, Double.NaN);
            perimeter = area;
            adhesiveArea = area;
            return;
        }
        Means found = means.apply(energy);
        tensions = found.tensions();
        area = found.area();
        perimeter = found.perimeter();
        adhesiveArea = found.adhesiveArea();
        // The arcs of a cell on its way come and go.
        arcs.addAll(inOwnFrame() ? List.of() : found.meanArcs(energy));
    }

    /** A block's mean sizes, with the outline of its last sample. */
    static Moment momentOf(SampleBlock block, Substrate substrate) {
        return new Moment(
                new TracedFrame(block.last().sweep(), block.last().outline(), Optional.empty()),
                block.area(),
                block.perimeter(),
                block.adhesiveArea(),
                (terms, kernel) -> OutlineForces.depositAlone(terms, block, substrate, kernel));
    }

    @Override
    public synchronized Map<String, Estimate> measures() {
        if (measures == null) {
            measures = model.measures()
                    .gauge()
                    .means(
                            moving != null
                                    ? moving.moments()
                                    : blocks.stream()
                                            .map(block -> momentOf(block, substrate))
                                            .toList(),
                            values -> MeanError.of(values).estimate());
        }
        return measures;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(super.warnings());
        if (moving != null) {
            warnings.addAll(moving.warnings());
        } else if (Status.of(status()) == Status.STEADY) {
            contours().stream().findFirst().ifPresent(outline -> warnings.addAll(Diagnosis.ofCell(model, outline)));
        }
        if (!inOwnFrame()) {
            Warnings.ofWandering(blocks).ifPresent(warnings::add);
        }
        warnings.addAll(check().warnings());
        return List.copyOf(warnings);
    }

    @Override
    public Optional<Motion> motion() {
        return Optional.ofNullable(moving).map(MovingCell::motion);
    }

    @Override
    public Optional<CellResult> continuum() {
        return check().continuum();
    }

    private synchronized ContinuumCheck check() {
        if (check == null) {
            check = moving == null && Status.of(status()) == Status.STEADY
                    ? ContinuumCheck.of(this, twin)
                    : ContinuumCheck.NONE;
        }
        return check;
    }

    @Override
    public Estimate area() {
        return area;
    }

    @Override
    public Estimate perimeter() {
        return perimeter;
    }

    @Override
    public Estimate adhesiveArea() {
        return adhesiveArea;
    }

    @Override
    public Estimate coverage() {
        double coverage = model.pattern().coverage(area.mean(), adhesiveArea.mean());
        if (model.region().endless() || coverage == 0) {
            double[] parts =
                    SampleBlock.series(blocks, block -> model.pattern().coverage(block.area(), block.adhesiveArea()));
            return MeanError.of(parts).estimate();
        }
        return coverageOf(area, adhesiveArea);
    }

    @Override
    public Tensions tensions() {
        return tensions;
    }

    @Override
    public List<MeanArc> arcs() {
        return Collections.unmodifiableList(arcs);
    }

    private MeanShape meanShape() {
        synchronized (shapeLock) {
            if (shape == null && moving != null && inOwnFrame()) {
                shape = moving.shape();
            } else if (shape == null) {
                List<LatticeOutline> outlines = new ArrayList<>();
                blocks.forEach(block -> outlines.add(block.last().outline()));
                shape = LatticeOutline.mean(substrate.sites(), outlines);
            }
            return shape;
        }
    }

    @Override
    public List<Contour> contours() {
        return meanShape().contours();
    }

    @Override
    public Mask shape() {
        return meanShape().mask();
    }

    @Override
    public synchronized Optional<Traction> traction() {
        if (traction == null && Status.of(status()) != Status.DETACHED) {
            traction = moving != null ? moving.traction(energy) : MeanTraction.of(energy, blocks, substrate);
        }
        return Optional.ofNullable(traction);
    }
}
