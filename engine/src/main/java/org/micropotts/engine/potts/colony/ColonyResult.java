package org.micropotts.engine.potts.colony;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.SampleBlock;

/** All cells as one, which is what an output that knows of no others sees, and then each of them and their junctions. */
final class ColonyResult extends ModelResult {
    private final ColonyModel colony;
    private final ColonyMeans means;
    private final List<MemberResult> cells;
    private final List<MemberResult> living;
    private @Nullable MeanShape shape;
    private @Nullable Map<String, Estimate> measures;

    ColonyResult(ColonyModel colony, Log log, ColonyMeans means, List<MemberResult> cells) {
        super(colony.model(), log);
        this.colony = colony;
        this.means = means;
        this.cells = cells;
        living = cells.stream().filter(cell -> !cell.isGone()).toList();
    }

    private Estimate mean(ToDoubleFunction<ColonySample> quantity) {
        return MeanError.of(means.samples.stream().mapToDouble(quantity).toArray())
                .estimate();
    }

    @Override
    public Estimate area() {
        return mean(sample -> sample.sum(SampleBlock::area));
    }

    @Override
    public Estimate perimeter() {
        return mean(sample -> sample.tissue().union().perimeter());
    }

    @Override
    public Estimate adhesiveArea() {
        return mean(sample -> sample.sum(SampleBlock::adhesiveArea));
    }

    @Override
    public Estimate coverage() {
        return coverageOf(area(), adhesiveArea());
    }

    /** The means of the cells' own. */
    @Override
    public Tensions tensions() {
        ToDoubleFunction<ToDoubleFunction<Tensions>> mean = part -> living.stream()
                .map(CellResult::tensions)
                .mapToDouble(part)
                .average()
                .orElse(Double.NaN);
        return new Tensions(
                mean.applyAsDouble(Tensions::surface),
                mean.applyAsDouble(Tensions::line),
                mean.applyAsDouble(Tensions::adhesion));
    }

    @Override
    public List<MeanArc> arcs() {
        return living.stream()
                .flatMap(cell -> cell.arcs().stream())
                .sorted(Comparator.comparingDouble(arc -> -arc.span().mean()))
                .toList();
    }

    private synchronized MeanShape meanShape() {
        if (shape == null) {
            shape = means.shape();
        }
        return shape;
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
    public Optional<Traction> traction() {
        return living.isEmpty() ? Optional.empty() : Optional.of(means.forces().whole());
    }

    @Override
    public List<CellResult> cells() {
        return List.copyOf(cells);
    }

    @Override
    public List<Junction> junctions() {
        return living.isEmpty() ? List.of() : means.forces().junctions();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        super.warnings().stream(),
                        ColonyWarnings.ofJunctions(
                                junctions().stream()
                                        .map(junction -> junction.tension().mean()),
                                means.thermalTension())
                                .stream())
                .toList();
    }

    /** With the number of cells, the length of all junctions, and the longest one, so that a study's tables have them. */
    @Override
    public synchronized Map<String, Estimate> measures() {
        if (measures == null) {
            List<Energy> energies = colony.model().colony().newEnergies();
            measures = new LinkedHashMap<>(model.measures()
                    .gauge()
                    .means(
                            means.samples.stream()
                                    .map(sample -> sample.moment(colony, () -> energies))
                                    .toList(),
                            values -> MeanError.of(values).estimate()));
            Estimate none = new Estimate(Double.NaN, Double.NaN);
            Optional<Junction> longest = junctions().stream()
                    .max(Comparator.comparingDouble(
                            junction -> junction.length().mean()));
            Function<ToDoubleFunction<Junction>, Estimate> ofLongest =
                    quantity -> longest.map(junction -> new Estimate(quantity.applyAsDouble(junction), Double.NaN))
                            .orElse(none);
            measures.put("cell_count", new Estimate(living.size(), 0));
            measures.put(
                    "junction_length_um",
                    mean(sample -> JunctionSample.of(sample.tissue()).values().stream()
                            .mapToDouble(JunctionSample::length)
                            .sum()));
            measures.put("junction_tension_nN", longest.map(Junction::tension).orElse(none));
            measures.put("junction_force_nN", longest.map(Junction::force).orElse(none));
            measures.put(
                    "junction_x_um",
                    ofLongest.apply(junction -> junction.position().x()));
            measures.put(
                    "junction_y_um",
                    ofLongest.apply(junction -> junction.position().y()));
            measures.put("junction_tilt_deg", ofLongest.apply(junction -> {
                Point chord = junction.ends().get(1).minus(junction.ends().get(0));
                return Math.toDegrees(StrictMath.atan2(Math.abs(chord.x()), Math.abs(chord.y())));
            }));
        }
        return Collections.unmodifiableMap(measures);
    }
}
