package org.micropotts.engine.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.pattern.Region;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.ModelParts;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SiteLimit;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.potts.PottsSolver;

/** A short run of the simple tension model on a coarse U. It needs no installed plugin, and no Guice, which a plugin's project lacks. */
record SampleRun(CellResult cell) implements RunResult {
    static SampleRun simulate(Recording recording) {
        return simulate(recording, Map.of(), null);
    }

    static SampleRun simulate(Recording recording, Map<String, Measure> measures, @Nullable Double sweepDuration) {
        WholeCellTerm energy = size -> Surroundings.SURFACE_TENSION * size.area()
                + Surroundings.LINE_TENSION * size.perimeter()
                - 12 * size.adhesiveArea();
        Model model = new ModelParts(
                        notes -> new Horseshoe(),
                        new Rotation(0),
                        new LatticeSettings(0.4, List.of(30.0)),
                        SiteLimit.ENGINE,
                        Population.Roster.of(new CellSettings(10, new Position.At(new Point(0, 6)))),
                        Map.of("sample", () -> energy),
                        new RunSettings(1L, 2000L, 1000L, null, sweepDuration, 0.02),
                        SolverSettings.DEFAULT,
                        PottsSolver.CAPABILITIES,
                        Optional.empty(),
                        measures)
                .assemble(Optional.empty(), Surroundings.USUAL);
        Solver solver =
                new PottsSolver(model, new Rule(), (shape, seed, sweep) -> Optional.empty(), Surroundings.USUAL);
        return new SampleRun(solver.start(1, recording).finish());
    }

    private record Horseshoe() implements Region {
        @Override
        public boolean contains(double x, double y) {
            return Math.abs(x) < 10 && Math.abs(y) < 10 && (Math.abs(x) > 6 || y > 2);
        }

        @Override
        public Optional<Bounds> bounds() {
            return Optional.of(new Bounds(-10, -10, 10, 10));
        }
    }

    private record Rule() implements UpdateRule {
        @Override
        public Quantity temperature(long sweep) {
            return Quantity.plain(0.2);
        }

        @Override
        public double acceptance(double change) {
            return Math.min(1, StrictMath.exp(-change));
        }
    }

    @Override
    public String title() {
        return "sample";
    }

    @Override
    public String scenario() {
        return "run: {seed: 1}\n";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of("run.seed", "1");
    }

    @Override
    public Optional<ElasticLayer> gel() {
        return Optional.empty();
    }

    @Override
    public Optional<VectorField> displacement() {
        return Optional.empty();
    }

    @Override
    public OptionalDouble strainEnergy() {
        return OptionalDouble.empty();
    }

    @Override
    public Optional<Reconstruction> reconstruction() {
        return Optional.empty();
    }
}
