package org.micropotts.engine.kernel;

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
import org.micropotts.engine.contour.Segment;
import org.micropotts.engine.contour.Stretch;
import org.micropotts.engine.lattice.Boundary;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.FlipMemo;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Perimeter;
import org.micropotts.engine.lattice.Recount;
import org.micropotts.engine.lattice.Topology;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.TestModel;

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
        Model built = model.build();
        Dynamics dynamics = Dynamics.start(built, built.startingSites(seed), seed);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            dynamics.sweep(() -> {});
        }
        return dynamics;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBracketHoldsTheExactChangeOfEveryFlip(boolean awkward) {
        Dynamics dynamics = after(0, awkward ? awkward() : new TestModel(), 1);
        Cell cell = dynamics.cell();
        int narrow = 0;
        for (int sweep = 0; sweep < 700; sweep++) {
            dynamics.sweep(() -> {});
            for (int i = 0; i < cell.boundary().size(); i++) {
                int site = Boundary.site(cell.boundary().entry(i));
                int label = Boundary.label(cell.boundary().entry(i));
                int occupied = cell.occupancy().occupied(site) ? 1 : 0;
                int length = FlipMemo.lengthChange(
                        FlipMemo.ofThisThread().factsOf(cell.occupancy().window(site)));
                double exact = dynamics.exact().change(label, 1 - 2 * occupied, length) / dynamics.thermalEnergy();
                double least = dynamics.bounds().least(label, occupied, length);
                assertTrue(least <= exact, "sweep " + sweep);
                assertFalse(least + dynamics.bounds().width(label, length) < exact, "sweep " + sweep);
                narrow += dynamics.bounds().width(label, length) < 0.5 ? 1 : 0;
            }
        }
        assertTrue(narrow > 1000, "a bracket that is always wide would hold anything");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void changesAddUpToTheDifferenceOfTotalsAtFixedAnchors(long seed) {
        Dynamics dynamics = after(1500, awkward().with("field", (FieldTerm) p -> 0.02 * p.x() * p.y()), seed);
        boolean[] retraced = {false};
        while (!retraced[0]) {
            dynamics.sweep(() -> retraced[0] = true);
        }
        Cell cell = dynamics.cell();
        LatticeEnergy exact = dynamics.exact();
        assertEquals(Boundary.FIRST_ARC + 1, exact.labels(), "one arc across the U");
        Stretch arc = dynamics.stretches().get(0);
        double cutOff = arc.cutOff() - exact.gained(Boundary.FIRST_ARC) * SPACING * SPACING;
        int freeBefore = sitesAlongTheArc(cell);
        double before = total(dynamics, arc.span(), cutOff);

        SplittableRandom random = new SplittableRandom(seed);
        double charged = 0;
        for (int flips = 0; flips < 400; ) {
            long entry = cell.boundary().entry(random.nextInt(cell.boundary().size()));
            int site = Boundary.site(entry);
            int label = Boundary.label(entry);
            long window = cell.occupancy().window(site);
            int facts = FlipMemo.ofThisThread().factsOf(window);
            int length = FlipMemo.lengthChange(facts);
            // A free site outside the arc joins it only at the next retrace.
            if (FlipMemo.topology(facts) == Topology.ORDINARY && label != Ground.FREE && length < Perimeter.UNIT / 2) {
                int gain = cell.occupancy().occupied(site) ? -1 : 1;
                charged += exact.change(label, gain, length)
                        - exact.correction() * length
                        + dynamics.local().change(site, gain);
                cell.boundary().reserve(cell.boundary().size());
                cell.flip(site, label, window, length);
                exact.count(label, gain);
                flips++;
            }
        }
        cutOff -= (sitesAlongTheArc(cell) - freeBefore) * SPACING * SPACING;
        assertEquals(total(dynamics, arc.span(), cutOff) - before, charged, 1e-8);
    }

    private static int sitesAlongTheArc(Cell cell) {
        return (int) Arrays.stream(cell.occupancy().members())
                .filter(site -> cell.ground().kind(site) == Ground.FREE)
                .count();
    }

    private static double total(Dynamics dynamics, double span, double cutOff) {
        Mask shape = dynamics.cell().occupancy();
        Mask pattern = dynamics.cell().ground();
        double siteArea = SPACING * SPACING;
        double roughness =
                dynamics.exact().latticePerimeter() / dynamics.exact().perimeter();
        double total = dynamics.energy().ofArc(Segment.length(span, cutOff), span);
        int adhesive = 0;
        for (List<Integer> site : Recount.places(shape, shape::contains)) {
            adhesive += pattern.contains(site.get(0), site.get(1)) ? 1 : 0;
            total +=
                    siteArea * 0.02 * shape.grid().x(site.get(0)) * shape.grid().y(site.get(1));
        }
        double perimeter = Recount.perimeter(shape) * SPACING / Perimeter.UNIT / roughness;
        return total + dynamics.energy().ofCell(Recount.area(shape) * siteArea, perimeter, adhesive * siteArea);
    }
}
