package org.micropotts.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.host.wiring.EnergyModule;
import org.micropotts.engine.host.wiring.PatternModule;
import org.micropotts.engine.host.wiring.ResultsModule;
import org.micropotts.engine.host.wiring.SettingsModule;
import org.micropotts.engine.host.wiring.Setup;
import org.micropotts.engine.host.wiring.SolverModule;
import org.micropotts.engine.host.wiring.Wiring;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.cells.CellsEntry;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SiteLimit;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.PottsModel;

/** Builds models of plain lambdas, for tests that cannot see the plugins. It starts as a small TEM on a U. */
public final class TestModel {
    private final Map<String, Supplier<EnergyTerm>> terms = new LinkedHashMap<>();
    private Pattern pattern = pattern(new Bounds(-9, -6, 9, 6), (x, y) -> Math.abs(x) > 5 || y > 2);
    private LatticeSettings lattice = new LatticeSettings(0.3, null);
    private CellSettings cell = new CellSettings(6, Position.Chosen.AUTO);
    private final List<Population.Entry> colony = new ArrayList<>();
    private SolverSettings solver = SolverSettings.DEFAULT;
    private RunSettings run = new RunSettings(null, null, null, null, null, 0.05);

    public TestModel() {
        with("area", (WholeCellTerm) c -> 0.6 * c.area());
        with("line", (WholeCellTerm) c -> 5 * c.perimeter());
        with("arc", (ArcTerm) a -> 40 / a.span() * Math.pow(a.length() - a.span(), 2));
        with("adhesion", (WholeCellTerm) c -> -8000 * c.adhesiveArea() / (400 + c.adhesiveArea()));
    }

    /** Null bounds make an endless pattern. */
    public static Pattern pattern(@Nullable Bounds bounds, BiPredicate<Double, Double> adhesive) {
        return notes -> new Region() {
            @Override
            public boolean contains(double x, double y) {
                return adhesive.test(x, y);
            }

            @Override
            public Optional<Bounds> bounds() {
                return Optional.ofNullable(bounds);
            }
        };
    }

    public static UpdateRule rule(DoubleUnaryOperator acceptance) {
        return new UpdateRule() {
            @Override
            public Quantity temperature(long sweep) {
                return Quantity.plain(0.2);
            }

            @Override
            public double acceptance(double change) {
                return acceptance.applyAsDouble(change);
            }
        };
    }

    public static double metropolis(double change) {
        return Math.min(1, Math.exp(-change));
    }

    public TestModel with(String name, EnergyTerm term) {
        terms.put(name, () -> term);
        return this;
    }

    /** Adds an entry to the section {@code cells}. */
    public TestModel cells(int count, double diameter, Position position) {
        colony.add(new Population.Entry(new CellsEntry(count, diameter, position, null, null, null), Optional.empty()));
        return this;
    }

    public TestModel without(String name) {
        terms.remove(name);
        return this;
    }

    public TestModel on(Pattern other) {
        pattern = other;
        return this;
    }

    public TestModel lattice(double spacing, @Nullable Double size) {
        lattice = new LatticeSettings(spacing, size == null ? null : List.of(size));
        return this;
    }

    public TestModel cell(double diameter, Position position) {
        cell = new CellSettings(diameter, position);
        return this;
    }

    public TestModel sweeps(long sweeps, long average) {
        run = new RunSettings(null, sweeps, average, null, null, 0.05);
        return this;
    }

    public TestModel contour(double resolution) {
        solver = new SolverSettings(SolverSettings.Type.CONTOUR, resolution);
        return this;
    }

    public TestModel covering() {
        cell = new CellSettings(cell.diameter(), cell.position(), null, true);
        return this;
    }

    public TestModel precision(double precision) {
        run = new RunSettings(null, null, null, null, null, precision);
        return this;
    }

    public Setup build() {
        return build(org.mockito.Mockito.mock(Notes.class));
    }

    public Setup build(Notes notes) {
        return new Wiring(
                        new SettingsModule(
                                lattice,
                                colony.isEmpty()
                                        ? Population.Roster.of(cell)
                                        : new Population.Roster(colony, Optional.empty()),
                                run,
                                SiteLimit.ENGINE),
                        new PatternModule(pattern, new Rotation(0)),
                        new EnergyModule(new LinkedHashMap<>(terms)),
                        new SolverModule(solver, rule(TestModel::metropolis)),
                        new ResultsModule(Optional.empty(), Map.of(), Map.of()))
                .assemble(notes);
    }

    /** The model on its lattice, for tests of the kernel. */
    public PottsModel onLattice() {
        return new PottsModel(build().model(), new Acceptance(rule(TestModel::metropolis)));
    }

    public CellResult run(long seed) {
        return build().solver().start(seed, new Recording(0, false)).finish();
    }
}
