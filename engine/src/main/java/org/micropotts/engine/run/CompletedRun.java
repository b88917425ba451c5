package org.micropotts.engine.run;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.RunResult;
import org.micropotts.engine.gel.GelChain;
import org.micropotts.engine.scenario.Scenario;

/** A scenario with what its simulation found. The gel is solved when an output first asks for it. */
public final class CompletedRun implements RunResult {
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
}
