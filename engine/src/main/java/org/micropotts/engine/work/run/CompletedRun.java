package org.micropotts.engine.work.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Series;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.tfm.gel.GelChain;

/** A scenario with what its simulation found. The gel is solved when an output first asks for it. */
public final class CompletedRun implements RunResult {
    private static final double SERIES_TOLERANCE = 0.1;

    private final String title;
    private final Scenario scenario;
    private final CellResult cell;
    private final Optional<GelChain> chain;

    /** The progress is that of the gel's solver. */
    public CompletedRun(String title, Scenario scenario, CellResult cell, Progress progress) {
        this.title = title;
        this.scenario = scenario;
        this.cell = cell;
        this.chain = scenario.gel()
                .flatMap(gel -> cell.traction()
                        .map(traction ->
                                new GelChain(traction.field(), gel, scenario.microscope(), cell.seed(), progress)));
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String scenario() {
        return scenario.yaml(cell.seed());
    }

    @Override
    public Map<String, String> parameters() {
        return scenario.parameters(cell.seed());
    }

    @Override
    public CellResult cell() {
        return cell;
    }

    @Override
    public Optional<ElasticLayer> gel() {
        return scenario.gel().map(Gel::layer);
    }

    @Override
    public Optional<VectorField> displacement() {
        return chain.map(GelChain::displacement);
    }

    @Override
    public OptionalDouble strainEnergy() {
        return chain.isPresent() ? OptionalDouble.of(chain.get().strainEnergy()) : OptionalDouble.empty();
    }

    @Override
    public Optional<Reconstruction> reconstruction() {
        return chain.map(GelChain::reconstruction);
    }

    @Override
    public List<String> gelWarnings() {
        return chain.map(gel -> Stream.concat(gel.warnings().stream(), seriesWarning(gel.strainEnergy()).stream())
                        .toList())
                .orElse(List.of());
    }

    /** Warns if the series ends at another strain energy than the summary gives, as the two are computed differently. */
    private Optional<String> seriesWarning(double energy) {
        Series series = cell.series();
        int column = series.columns().indexOf(Gauge.STRAIN_ENERGY);
        if (column < 0 || !cell.dependsOnTime() || cell.motion().isPresent()) {
            return Optional.empty();
        }
        double ratio = IntStream.range(0, series.rows())
                        .filter(row -> series.value(row, 0) >= cell.sweeps() - cell.averagedSweeps())
                        .mapToDouble(row -> series.value(row, column))
                        .average()
                        .orElse(energy)
                / energy;
        return Math.abs(ratio - 1) > SERIES_TOLERANCE
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "At the end the strain energy of the series is %.2f times that of the summary. The series takes single moments, to which the lattice's thermal motion adds, and an endless layer of gel; compare solver: contour, and the gel fourier.",
                        ratio))
                : Optional.empty();
    }
}
