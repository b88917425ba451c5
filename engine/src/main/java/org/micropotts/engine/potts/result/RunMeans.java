package org.micropotts.engine.potts.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Lazy;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.geometry.SideBySide;
import org.micropotts.engine.model.geometry.Tiling;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.model.motion.TrackAnalysis;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.model.result.ModelMotion;
import org.micropotts.engine.model.result.ModelResult;
import org.micropotts.engine.model.result.ModelResult.Sizes;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.OutlineForces;
import org.micropotts.engine.potts.average.Sample;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.result.ForceSums.MeanForces;

/**
 * The means of a run's n ≥ 1 cells, and the frame that they are taken in. Shapes and forces are found when first asked for.
 *
 * <ul>
 *   <li>Cells at rest are averaged where they are, as is a single cell that has no room to go anywhere.
 *   <li>A single cell with room to move is averaged in its own frame.
 *   <li>The cells of a colony that moves pass each other, so no frame suits them all. They are shown as they are at the end, and
 *       each one's forces are averaged in its own frame and {@link CarriedForces carried} to that place.
 * </ul>
 */
public final class RunMeans {
    /** In radii of a cell. A wider scatter of its place blurs its mean shape, and makes opposite forces cancel. */
    private static final double WANDERING = 0.2;

    private static final Estimate NOTHING = new Estimate(0, Double.NaN);

    final Model model;
    final Observations seen;
    final List<Sample> blocks;
    final List<Integer> living;
    final OutlineForces law;
    final boolean colony;

    /** Whether the forces move about, so that a total force is the mean of the moments' totals. */
    final boolean moves;

    /** Whether shapes and traction are given round the origin, without the pattern. */
    final boolean inOwnFrame;

    /** Whether shapes, arcs and the places of junctions are those of the last moment. */
    final boolean showsLastMoment;

    private final Lazy<List<Sizes>> sizes = new Lazy<>(this::findSizes);
    private final Lazy<Sizes> colonySizes = new Lazy<>(this::findSizesOfColony);
    private final Lazy<Optional<TrackAnalysis>> wholeTrack = new Lazy<>(this::analyseTrack);
    private final Lazy<List<TrackAnalysis>> cellTracks = new Lazy<>(this::analyseCellTracks);
    private final Lazy<CarriedForces> carried = new Lazy<>(() -> new CarriedForces(this));
    private final Lazy<OwnFrameMeans> ownFrame = new Lazy<>(() -> new OwnFrameMeans(this));
    private final Lazy<MeanShape> shape = new Lazy<>(this::findShape);
    private final Lazy<Tiling> tiling = new Lazy<>(() -> new MeanShapes(this).tiling(shape.get()));
    private final Lazy<MeanForces> forces = new Lazy<>(this::findForces);

    public RunMeans(Model model, Observations seen) {
        this.model = model;
        this.seen = seen;
        blocks = seen.blocks();
        living = seen.now().living();
        colony = model.population().isColony();
        boolean travels = !living.isEmpty() && (seen.crawls() || seen.followed());
        law = new OutlineForces(model, travels);
        moves = travels || (colony && wanders());
        showsLastMoment = moves && colony;
        double coverage = model.pattern()
                .coverage(
                        mean(sample -> sample.sum(SampleBlock::area)).mean(),
                        mean(sample -> sample.sum(SampleBlock::adhesiveArea)).mean());
        inOwnFrame = travels && (colony ? seen.followed() : ModelMotion.hasRoom(model, coverage));
    }

    /** Over the blocks. */
    Estimate mean(ToDoubleFunction<Sample> quantity) {
        return MeanError.estimateOf(blocks.stream().mapToDouble(quantity).toArray());
    }

    /** Whether the cells have, on average, strayed too far from their mean places for a mean shape. */
    boolean wanders() {
        return living.stream()
                        .mapToDouble(cell -> scatter(cell)
                                / Math.sqrt(blocks.get(0).cells().get(cell).area() / Math.PI))
                        .average()
                        .orElse(0)
                > WANDERING;
    }

    /** The root mean square distance of a cell from its mean place, in µm. */
    double scatter(int cell) {
        List<Point> places = blocks.stream()
                .map(sample -> sample.outline(cell).bounds().centre())
                .toList();
        Point mean = places.stream().reduce(Point::plus).orElseThrow().times(1.0 / places.size());
        return Math.sqrt(places.stream()
                .mapToDouble(place -> Math.pow(place.minus(mean).length(), 2))
                .average()
                .orElseThrow());
    }

    /** The samples whose outlines make the result's shapes. */
    List<Sample> shown() {
        return showsLastMoment ? List.of(seen.now()) : blocks;
    }

    /** Of a cell in those samples. */
    Bounds bounds(int cell) {
        return Boxes.around(shown().stream().map(sample -> sample.outline(cell).bounds()));
    }

    /** Where the cells lie in the result: in their real places, unless the lattice has followed a colony. */
    SideBySide layout() {
        return showsLastMoment
                ? carried.get().layout
                : SideBySide.inPlace(Boxes.around(living.stream().map(this::bounds)));
    }

    /** From a real place to the result's. */
    Point place(Point real) {
        return showsLastMoment && inOwnFrame ? layout().place(real) : real;
    }

    CarriedForces carried() {
        return carried.get();
    }

    Sizes sizes(int cell) {
        return sizes.get().get(cell);
    }

    private List<Sizes> findSizes() {
        List<Energy> energies = model.population().newEnergies();
        energies.forEach(energy -> energy.clock().set(seen.middle()));
        return IntStream.range(0, seen.now().cells().size())
                .mapToObj(cell -> living.contains(cell)
                        ? findSizes(cell, energies.get(seen.now().kinds().get(cell)))
                        : new Sizes(NOTHING, NOTHING, NOTHING, mean(sample -> 0), ModelResult.NO_TENSIONS, List.of()))
                .toList();
    }

    private Sizes findSizes(int cell, Energy energy) {
        Means means = new Means(Sample.blocksOf(cell, blocks), energy, seen.sampling());
        Means ofArcs = showsLastMoment ? new Means(Sample.blocksOf(cell, shown()), energy, seen.sampling()) : means;
        // The arcs of a travelling cell come and go, so a mean in its own frame has none.
        List<MeanArc> arcs = inOwnFrame && !showsLastMoment ? List.of() : ofArcs.meanArcs(energy, this::place);
        Estimate adhesiveArea = means.adhesiveArea();
        return new Sizes(
                means.area(),
                means.perimeter(),
                adhesiveArea,
                coverage(List.of(cell), adhesiveArea),
                means.tensions(),
                arcs);
    }

    /** Of all cells as one, with the mean of their tensions. The errors come from the blocks alone, not from slow modes. */
    Sizes sizesOfColony() {
        return colonySizes.get();
    }

    private Sizes findSizesOfColony() {
        Estimate adhesiveArea = mean(sample -> sample.sum(SampleBlock::adhesiveArea));
        return new Sizes(
                mean(sample -> sample.sum(SampleBlock::area)),
                mean(Sample::perimeter),
                adhesiveArea,
                coverage(living, adhesiveArea),
                new Tensions(
                        meanTension(Tensions::surface), meanTension(Tensions::line), meanTension(Tensions::adhesion)),
                living.stream()
                        .flatMap(cell -> sizes(cell).arcs().stream())
                        .sorted(Comparator.comparingDouble(arc -> -arc.span().mean()))
                        .toList());
    }

    private double meanTension(ToDoubleFunction<Tensions> which) {
        return living.stream()
                .map(cell -> sizes(cell).tensions())
                .mapToDouble(which)
                .average()
                .orElse(Double.NaN);
    }

    /** Of some cells; see {@link SampledPattern#coverage}. On a finite pattern it has the error of their adhesive area. */
    private Estimate coverage(List<Integer> cells, Estimate adhesiveArea) {
        Estimate coverage = mean(sample -> model.pattern()
                .coverage(sample.sum(cells, SampleBlock::area), sample.sum(cells, SampleBlock::adhesiveArea)));
        return model.region().endless() || adhesiveArea.mean() == 0
                ? coverage
                : new Estimate(coverage.mean(), adhesiveArea.error() * coverage.mean() / adhesiveArea.mean());
    }

    /** The track of all cells as one. A colony has one only if the lattice has followed it. */
    Optional<TrackAnalysis> track() {
        return wholeTrack.get();
    }

    private Optional<TrackAnalysis> analyseTrack() {
        Optional<Mask> finitePattern = model.region().endless()
                ? Optional.empty()
                : Optional.of(model.pattern().sites());
        return (showsLastMoment ? inOwnFrame : moves)
                ? Optional.of(analyse(seen.track(), finitePattern))
                : Optional.empty();
    }

    /** The track of a living cell of a colony that crawls. */
    Optional<TrackAnalysis> track(int cell) {
        return seen.cellTracks().isEmpty() || !living.contains(cell)
                ? Optional.empty()
                : Optional.of(cellTracks.get().get(cell));
    }

    private List<TrackAnalysis> analyseCellTracks() {
        return seen.cellTracks().stream()
                .map(track -> analyse(track, Optional.empty()))
                .toList();
    }

    private TrackAnalysis analyse(Track track, Optional<Mask> pattern) {
        return new TrackAnalysis(track, seen.tracksFrom(), pattern, model.run().sweepDuration());
    }

    /** Of all cells as one. */
    MeanShape shape() {
        return shape.get();
    }

    private MeanShape findShape() {
        return inOwnFrame && !showsLastMoment ? ownFrame.get().shape() : new MeanShapes(this).whole();
    }

    /** Those of one cell of a colony, which meet its neighbours'. */
    List<Contour> contours(int cell) {
        return living.contains(cell) ? tiling.get().contours(cell) : List.of();
    }

    /** Call it only if some cell is left. */
    MeanForces forces() {
        return forces.get();
    }

    private MeanForces findForces() {
        return forcesUnder(model.population(), colony);
    }

    /** The traction of these shapes under other terms. Those of general terms stay as they were recorded. */
    public Traction tractionUnder(Population other) {
        return forcesUnder(other, false).whole();
    }

    private MeanForces forcesUnder(Population population, boolean byCell) {
        List<Energy> energies = population.newEnergies();
        if (inOwnFrame && !showsLastMoment) {
            return new MeanForces(ownFrame.get().traction(energies), Map.of(), List.of());
        }
        return new ForceSums(this).under(energies, byCell);
    }
}
