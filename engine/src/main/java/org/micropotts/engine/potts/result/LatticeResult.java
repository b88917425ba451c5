package org.micropotts.engine.potts.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Lazy;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.cells.Terms;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.result.ContinuumCheck;
import org.micropotts.engine.model.result.ContinuumTwin;
import org.micropotts.engine.model.result.ModelMotion;
import org.micropotts.engine.model.result.ModelResult;
import org.micropotts.engine.potts.average.MeanError;

/**
 * The result of a run's n ≥ 1 cells as one, or of one cell of a colony. It stays as it is while its run goes on. Series, frames and
 * warnings are always those of the whole.
 */
public final class LatticeResult extends ModelResult {
    private final RunMeans means;

    /** The index of the cell that this describes; empty for all of them. */
    private final OptionalInt part;

    private final ContinuumTwin twin;

    private final Lazy<Map<String, Estimate>> measures = new Lazy<>(this::findMeasures);
    private final Lazy<Optional<Motion>> motion = new Lazy<>(this::findMotion);
    private final Lazy<List<CellResult>> cells = new Lazy<>(this::findCells);
    private final Lazy<ContinuumCheck> check = new Lazy<>(this::checkAgainstContinuum);

    public LatticeResult(Log log, RunMeans means, ContinuumTwin twin) {
        this(log, means, twin, OptionalInt.empty());
    }

    private LatticeResult(Log log, RunMeans means, ContinuumTwin twin, OptionalInt part) {
        super(means.model, log);
        this.means = means;
        this.twin = twin;
        this.part = part;
    }

    private boolean isWholeColony() {
        return part.isEmpty() && means.colony;
    }

    @Override
    protected Sizes sizes() {
        return isWholeColony() ? means.sizesOfColony() : means.sizes(part.orElse(0));
    }

    @Override
    public List<Contour> contours() {
        return part.isEmpty() ? means.shape().contours() : means.contours(part.getAsInt());
    }

    @Override
    public Mask shape() {
        Mask whole = means.shape().mask();
        return part.isEmpty() ? whole : BitMask.within(contours(), whole.grid());
    }

    @Override
    public Optional<Traction> traction() {
        if (means.living.isEmpty()) {
            return Optional.empty();
        }
        ForceSums.MeanForces forces = means.forces();
        return Optional.ofNullable(
                part.isEmpty() ? forces.whole() : forces.cells().get(part.getAsInt()));
    }

    @Override
    public Map<String, Estimate> measures() {
        return measures.get();
    }

    private Map<String, Estimate> findMeasures() {
        List<Moment> moments = means.blocks.stream()
                .map(sample ->
                        part.isEmpty() ? means.law.momentOf(sample) : means.law.momentOf(sample, part.getAsInt()))
                .toList();
        Map<String, Estimate> found = new LinkedHashMap<>(model.gauges().get().means(moments, MeanError::estimateOf));
        if (isWholeColony()) {
            found.putAll(ColonyMeasures.of(means, junctions()));
        }
        return Collections.unmodifiableMap(found);
    }

    @Override
    public Optional<Motion> motion() {
        return motion.get();
    }

    private Optional<Motion> findMotion() {
        return (part.isEmpty() ? means.track() : means.track(part.getAsInt()))
                .map(track -> ModelMotion.of(model, track, means.inOwnFrame));
    }

    @Override
    protected boolean inOwnFrame() {
        return means.inOwnFrame;
    }

    @Override
    public List<CellResult> cells() {
        return cells.get();
    }

    private List<CellResult> findCells() {
        return IntStream.range(0, isWholeColony() ? means.seen.now().cells().size() : 0)
                .<CellResult>mapToObj(cell -> new LatticeResult(log, means, twin, OptionalInt.of(cell)))
                .toList();
    }

    @Override
    public List<Junction> junctions() {
        return isWholeColony() && !means.living.isEmpty() ? means.forces().junctions() : List.of();
    }

    private Population.Kind kind() {
        return model.population().kinds().get(means.seen.now().kinds().get(part.orElse(0)));
    }

    @Override
    public String type() {
        return part.isEmpty() ? "" : kind().type();
    }

    @Override
    protected Terms terms() {
        return part.isEmpty() ? super.terms() : kind().terms();
    }

    @Override
    protected boolean haveSameTerms() {
        return part.isPresent() || super.haveSameTerms();
    }

    @Override
    public List<String> warnings() {
        return part.isPresent()
                ? List.of()
                : Stream.of(
                                super.warnings(),
                                new ResultWarnings(this, means).all(),
                                check.get().warnings())
                        .flatMap(List::stream)
                        .toList();
    }

    @Override
    public Optional<CellResult> continuum() {
        return check.get().continuum();
    }

    private ContinuumCheck checkAgainstContinuum() {
        return part.isEmpty() && !means.moves && log.status() == Status.STEADY
                ? ContinuumCheck.of(this, twin)
                : ContinuumCheck.NONE;
    }
}
