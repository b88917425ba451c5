package org.micropotts.engine.potts.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Recount;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;
import org.micropotts.engine.potts.tracing.Stretch;

/** The change that the kernel charges for a flip, against totals that are counted afresh. */
class FlipEnergyTest {
    private static final double SPACING = 0.3;

    private static TestModel awkward() {
        return new TestModel()
                .with("constraint", (WholeCellTerm)
                        c -> 0.004 * Math.pow(c.area() - 120, 2) + 0.02 * Math.pow(c.perimeter() - 55, 2))
                .with("mixed", (WholeCellTerm) c -> 1e-3 * c.area() * c.perimeter() + Math.abs(c.adhesiveArea() - 130))
                .with("step", (WholeCellTerm) c -> c.area() > 150 ? 0.2 : 0)
                .with("edge", (WholeCellTerm) c -> 0.1 * Math.sqrt(c.area() - c.adhesiveArea() + 1));
    }

    private static Dynamics after(int sweeps, TestModel model, long seed) {
        PottsModel built = model.onLattice();
        Dynamics dynamics = SingleDynamics.start(built, seed);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            dynamics.sweep(() -> {});
        }
        return dynamics;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBoundsHoldTheExactChangeOfEveryFlip(boolean awkward) {
        Dynamics dynamics = after(0, awkward ? awkward() : new TestModel(), 1);
        LatticeCell state = dynamics.cells().get(0);
        Cell cell = state.cell();
        int narrow = 0;
        for (int sweep = 0; sweep < 700; sweep++) {
            dynamics.sweep(() -> {});
            for (int i = 0; i < cell.boundary().size(); i++) {
                int site = Boundary.site(cell.boundary().entry(i));
                int label = Boundary.label(cell.boundary().entry(i));
                int occupied = cell.occupancy().occupied(site) ? 1 : 0;
                int length = FlipCache.lengthChange(
                        FlipCache.ofThisThread().effectsOf(cell.occupancy().window(site)));
                double exact = state.exact().change(label, 1 - 2 * occupied, length) / dynamics.thermalEnergy();
                double least = state.proposal().bounds().least(label, occupied, length);
                assertTrue(least <= exact, "sweep " + sweep);
                assertFalse(least + state.proposal().bounds().width(label, length) < exact, "sweep " + sweep);
                narrow += state.proposal().bounds().width(label, length) < 0.5 ? 1 : 0;
            }
        }
        assertTrue(narrow > 1000, "a bracket that is always wide would hold anything");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void changesAddUpToTheDifferenceOfTotalsAtFixedAnchors(long seed) {
        TestModel model = awkward().with("field", (FieldTerm) p -> 0.02 * p.x() * p.y());
        Dynamics dynamics = after(1500, model, seed);
        // A cell that is taken over has just been traced, and its arcs have no running means yet.
        dynamics = dynamics.under(model.onLattice());
        LatticeCell state = dynamics.cells().get(0);
        Cell cell = state.cell();
        LatticeEnergy exact = state.exact();
        assertEquals(Boundary.FIRST_ARC + 1, exact.labels(), "one arc across the U");
        Stretch arc = state.stretches().get(0);
        double cutOff = arc.cutOff();
        int freeBefore = sitesAlongTheArc(cell);
        double before = total(state, arc.span(), cutOff);

        SplittableRandom random = new SplittableRandom(seed);
        double charged = 0;
        for (int flips = 0; flips < 400; ) {
            long entry = cell.boundary().entry(random.nextInt(cell.boundary().size()));
            int site = Boundary.site(entry);
            int label = Boundary.label(entry);
            long window = cell.occupancy().window(site);
            int effects = FlipCache.ofThisThread().effectsOf(window);
            int length = FlipCache.lengthChange(effects);
            // Only the arc's own sites change its cut-off area, and no count afresh could tell which fringe sites those
            // are.
            if (FlipCache.topology(effects) == Topology.ORDINARY
                    && label != Substrate.FREE
                    && cell.substrate().kind(site) != Substrate.FRINGE
                    && length < Perimeter.UNIT / 2) {
                int gain = cell.occupancy().occupied(site) ? -1 : 1;
                charged += exact.change(label, gain, length)
                        - exact.correction() * length
                        + state.local().change(site, gain);
                cell.boundary().reserve(cell.boundary().size());
                cell.flip(site, label, window, length);
                exact.count(label, gain);
                flips++;
            }
        }
        cutOff -= (sitesAlongTheArc(cell) - freeBefore) * SPACING * SPACING;
        assertEquals(total(state, arc.span(), cutOff) - before, charged, 1e-8);
    }

    private static int sitesAlongTheArc(Cell cell) {
        return (int) Arrays.stream(cell.occupancy().members())
                .filter(site -> cell.substrate().kind(site) == Substrate.FREE)
                .count();
    }

    private static double total(LatticeCell state, double span, double cutOff) {
        Mask shape = state.cell().occupancy();
        Mask pattern = state.cell().substrate();
        double siteArea = SPACING * SPACING;
        double roughness = state.exact().latticePerimeter() / state.exact().perimeter();
        double total = state.energy().ofArc(CircularSegment.length(span, cutOff), span);
        int adhesive = 0;
        for (List<Integer> site : Recount.places(shape, shape::contains)) {
            adhesive += pattern.contains(site.get(0), site.get(1)) ? 1 : 0;
            total +=
                    siteArea * 0.02 * shape.grid().x(site.get(0)) * shape.grid().y(site.get(1));
        }
        double perimeter = Recount.perimeter(shape) * SPACING / Perimeter.UNIT / roughness;
        return total + state.energy().ofCell(Recount.area(shape) * siteArea, perimeter, adhesive * siteArea);
    }
}
