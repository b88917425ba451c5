package org.micropotts.engine.potts.colony;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.Counters;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.kernel.Neighbourhood;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Recount;
import org.micropotts.engine.potts.lattice.Sites;

/** The kernel of several cells against a list of all states, and against a recount. */
class ColonyKernelTest {
    private static final double THERMAL_ENERGY = 1.5;
    private static final int SAMPLES = 40_000;

    /** H = −J·P + k·P²/2 for each junction. */
    private static final double ADHESION = 1.2;

    private static final double STIFFNESS = 0.3;

    /** Cells on a small lattice of unit spacing, given as rows of their letters. */
    private static final class Bench implements Neighbourhood {
        final List<ColonyCell> members = new ArrayList<>();
        final OwnerMap map;
        final Counters counters = new Counters(1);
        final ColonyKernel kernel;
        final int columns;
        final int rows;

        Bench(Mask pattern, int cells, String... owners) {
            columns = pattern.grid().columns();
            rows = pattern.grid().rows();
            map = new OwnerMap(new Sites(pattern.grid()));
            LatticeJunctions junctions = new LatticeJunctions(
                    junction -> junction.fit(STIFFNESS * junction.latticeLength(1) - ADHESION, STIFFNESS, 1));
            for (int index = 0; index < cells; index++) {
                int own = index;
                PottsModel model = new TestModel()
                        .lattice(1, null)
                        .without("arc")
                        .without("area")
                        .without("adhesion")
                        .with("line", (WholeCellTerm) c -> lineTension(own) * c.perimeter())
                        .with("size", (WholeCellTerm)
                                c -> ofSize(own, c.area(), c.adhesiveArea(), columns * rows / (cells + 1.0)))
                        .onLattice();
                Cell cell =
                        Recount.cell(Recount.mask(columns, rows, (x, y) -> owners[y].charAt(x) == 'a' + own), pattern);
                LatticeCell state = LatticeCell.of(model, 0, this, cell, 0, 0);
                state.retrace();
                members.add(new ColonyCell(index, 0, 0, state, map, pattern.grid()));
                members.get(index).mark(map, index);
            }
            junctions.recount(members, map);
            kernel = new ColonyKernel(
                    map, members, junctions, new Acceptance(TestModel.rule(TestModel::metropolis)), counters);
        }

        @Override
        public Quantity temperature(long sweep) {
            return new Quantity(THERMAL_ENERGY, true, null);
        }

        int owner(int x, int y) {
            return map.owner(map.sites.at(x, y));
        }

        Mask mask(IntPredicate owners) {
            return Recount.mask(columns, rows, (x, y) -> owners.test(owner(x, y)));
        }
    }

    private static double lineTension(int cell) {
        return 0.7 + 0.2 * cell;
    }

    /** The last term keeps a cell from vanishing, which could not be undone. */
    private static double ofSize(int cell, double area, double adhesiveArea, double target) {
        return 0.4 * (area - target) * (area - target) / target
                - (1 + cell) * adhesiveArea / (3 + adhesiveArea)
                + (area < 0.5 ? 1e3 : 0);
    }

    private static boolean isPlain(Mask shape) {
        return Recount.pieces(shape, false) == 1 && !Recount.hasDiagonalContact(shape);
    }

    private static long twiceJunction(Mask one, Mask other) {
        return Recount.perimeter(one)
                + Recount.perimeter(other)
                - Recount.perimeter(Recount.mask(
                        one.grid().columns(), one.grid().rows(), (x, y) -> one.contains(x, y) || other.contains(x, y)));
    }

    @Test
    void twoCellsTakeEachStateWithItsBoltzmannWeight() {
        Mask pattern = Recount.mask("##..", "#..#");
        Bench bench = new Bench(pattern, 2, "aab.", ".ab.");
        int[] counts = new int[6561];
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int round = 0; round < 15; round++) {
                bench.members.forEach(member -> bench.kernel.turn(member, 24, 24));
            }
            int state = 0;
            for (int site = 7; site >= 0; site--) {
                state = 3 * state + 1 + bench.owner(site % 4, site / 4);
            }
            counts[state]++;
        }
        double[] weights = IntStream.range(0, counts.length)
                .mapToDouble(state -> weight(state, pattern, bench))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double chiSquared = 0;
        int states = 0;
        for (int state = 0; state < counts.length; state++) {
            double expected = SAMPLES * weights[state] / total;
            assertTrue(expected > 0 || counts[state] == 0, "a forbidden state occurred");
            chiSquared += expected > 5 ? Math.pow(counts[state] - expected, 2) / expected : 0;
            states += expected > 5 ? 1 : 0;
        }
        System.out.println("Two cells: χ² " + chiSquared + " over " + states + " states");
        assertTrue(states > 300, "only " + states + " states are common enough to test");
        assertEquals(states, chiSquared, 4 * Math.sqrt(2.0 * states));
    }

    private static double weight(int state, Mask pattern, Bench bench) {
        Function<IntPredicate, Mask> of =
                owners -> Recount.mask(4, 2, (x, y) -> owners.test(state / (int) Math.pow(3, 4 * y + x) % 3 - 1));
        List<Mask> cells = List.of(of.apply(owner -> owner == 0), of.apply(owner -> owner == 1));
        if (!isPlain(of.apply(owner -> owner >= 0))
                || !cells.stream().allMatch(cell -> isPlain(cell) && Recount.pieces(cell, true) == 1)) {
            return 0;
        }
        double junction = twiceJunction(cells.get(0), cells.get(1)) / (2.0 * Perimeter.UNIT);
        double energy = STIFFNESS / 2 * junction * junction - ADHESION * junction;
        for (int index = 0; index < 2; index++) {
            Mask cell = cells.get(index);
            energy +=
                    bench.members.get(index).state.latticeTension() * (double) Recount.perimeter(cell) / Perimeter.UNIT
                            + ofSize(
                                    index,
                                    Recount.area(cell),
                                    Recount.places(cell, (x, y) -> cell.contains(x, y) && pattern.contains(x, y))
                                            .size(),
                                    8 / 3.0);
        }
        return Math.exp(-energy / THERMAL_ENERGY);
    }

    @Test
    void theShortCutBetweenTwoOwnersChangesNoDecision() {
        String[] owners = IntStream.range(0, 40)
                .mapToObj(y -> y < 20 ? "a".repeat(20) + "b".repeat(20) : y < 30 ? "c".repeat(40) : ".".repeat(40))
                .toArray(String[]::new);
        Mask pattern = Recount.mask(40, 40, (x, y) -> x < 32 && y > 4);
        Bench quick = new Bench(pattern, 3, owners);
        Bench thorough = new Bench(pattern, 3, owners);
        // A corner that does no work sends all of a cell's attempts the long way.
        thorough.members.forEach(member -> member.discs = List.of(new CornerPull.Disc(0, 0, 0)));
        for (Bench bench : List.of(quick, thorough)) {
            for (int round = 0; round < 40; round++) {
                bench.members.forEach(member -> bench.kernel.turn(member, 300, 1500));
            }
        }
        assertTrue(quick.counters.accepted > 10_000, quick.counters.accepted + " flips");
        assertEquals(stateOf(thorough), stateOf(quick));
    }

    private static List<Object> stateOf(Bench bench) {
        return List.of(
                bench.counters.accepted,
                IntStream.range(0, bench.columns * bench.rows)
                        .mapToObj(site -> bench.owner(site % bench.columns, site / bench.columns))
                        .toList(),
                Arrays.stream(bench.map.union.members()).boxed().toList(),
                bench.members.stream().map(member -> member.cell.perimeter()).toList(),
                LatticeJunctions.of(bench.members).stream()
                        .map(junction -> junction.twiceLength)
                        .toList());
    }

    @Test
    void runningSumsEqualARecountAndCellsStayWhole() {
        String[] owners = IntStream.range(0, 16)
                .mapToObj(y -> y < 2 || y > 13 ? ".".repeat(18) : y < 8 ? "..aaaaaaabbbbbbb.." : "...ccccdddddeeee..")
                .toArray(String[]::new);
        Mask pattern = Recount.mask(18, 16, (x, y) -> (x + y) % 5 < 3);
        Bench bench = new Bench(pattern, 5, owners);
        long found = 0;
        for (int round = 0; round < 60; round++) {
            for (int sweep = 0; sweep < 20; sweep++) {
                bench.members.forEach(member -> bench.kernel.turn(member, 150, 150));
            }
            assertFalse(Recount.hasDiagonalContact(bench.mask(owner -> owner >= 0)));
            for (ColonyCell member : bench.members) {
                Mask own = bench.mask(owner -> owner == member.index);
                assertEquals(
                        Recount.places(own, own::contains), Recount.places(own, member.cell.occupancy()::contains));
                assertEquals(1, Recount.pieces(own, true));
                assertFalse(Recount.hasDiagonalContact(own));
                assertEquals(Recount.area(own), member.cell.area());
                assertEquals(
                        Recount.places(own, (x, y) -> own.contains(x, y) && pattern.contains(x, y))
                                .size(),
                        member.cell.adhesiveArea());
                assertEquals(Recount.perimeter(own), member.cell.perimeter());
                for (ColonyCell other : bench.members.subList(0, member.index)) {
                    Mask theirs = bench.mask(owner -> owner == other.index);
                    // The recount knows no plaquette in which two cells meet by a corner.
                    if (!Recount.hasDiagonalContact(
                            bench.mask(owner -> owner == member.index || owner == other.index))) {
                        long counted = member.junctions.stream()
                                .filter(junction -> junction.first == other)
                                .mapToLong(junction -> junction.twiceLength)
                                .sum();
                        assertEquals(twiceJunction(own, theirs), counted);
                        found += counted > 0 ? 1 : 0;
                    }
                }
            }
        }
        assertTrue(
                found > 100 && bench.counters.accepted > 10_000,
                found + " junctions, " + bench.counters.accepted + " flips");
    }
}
