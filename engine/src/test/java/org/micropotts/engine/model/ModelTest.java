package org.micropotts.engine.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.kernel.SingleDynamics;
import org.micropotts.engine.potts.lattice.Substrate;

class ModelTest {
    private static List<String> faultyKeys(TestModel model) {
        ParameterException first = assertThrows(ParameterException.class, model::build);
        return Stream.concat(Stream.of(first), Arrays.stream(first.getSuppressed()))
                .map(fault -> ((ParameterException) fault).key())
                .toList();
    }

    @Test
    void reportsAllFaultsAtOnce() {
        TermFactory refusing = context -> {
            throw new ParameterException("size", "too big");
        };
        TestModel model = new TestModel()
                .with("first", refusing)
                .with("second", refusing)
                .cell(2, new Position.At(new Point(0, -3)));
        assertEquals(List.of("energy.first.size", "energy.second.size", "cell.position"), faultyKeys(model));
    }

    @Test
    void refusesWhatCannotRun() {
        assertEquals(List.of("lattice.spacing"), faultyKeys(new TestModel().lattice(0.002, null)));
        assertEquals(List.of("lattice.size"), faultyKeys(new TestModel().lattice(0.3, 5.0)));
        assertEquals(List.of("update.temperature"), faultyKeys(new TestModel().without("line")));
        assertEquals(List.of("run.sweep-duration"), faultyKeys(new TestModel().with("drug", (WholeCellTerm)
                        c -> c.time() * c.area())));
        assertEquals(
                List.of("pattern"),
                faultyKeys(new TestModel().on(TestModel.pattern(new Bounds(0, 0, 9, 9), (x, y) -> false))));
    }

    @Test
    void warnsThatAnOpenEndedRunMayMissWhatTimeBrings() {
        Notes notes = mock(Notes.class);
        new TestModel()
                .with("pulse", (WholeCellTerm) c -> c.sweep() > 9000 ? c.area() : 0)
                .build(notes);
        verify(notes).warn(contains("run.sweeps"));
    }

    @Test
    void aFactorySeesTheTermsThatOtherFactoriesMake() {
        double[] seen = new double[1];
        new TestModel()
                .with("asks", (TermFactory) context -> {
                    seen[0] = context.tensionsOfRoundCell(100).line();
                    return (WholeCellTerm) c -> 0;
                })
                .with("later", (TermFactory) context -> (WholeCellTerm) c -> 2 * c.perimeter())
                .build();
        assertEquals(7, seen[0], 1e-6);
    }

    @Test
    void aRandomStartIsOnThePatternAndFollowsTheSeed() {
        PottsModel model = new TestModel().cell(1, Position.Chosen.RANDOM).onLattice();
        Set<Integer> starts = new HashSet<>();
        for (long seed = 0; seed < 20; seed++) {
            int[] sites = SingleDynamics.start(model, seed)
                    .cells()
                    .get(0)
                    .cell()
                    .occupancy()
                    .members();
            assertEquals(Substrate.ADHESIVE, model.substrate().kind(sites[sites.length / 2]));
            assertArrayEquals(
                    sites,
                    SingleDynamics.start(model, seed)
                            .cells()
                            .get(0)
                            .cell()
                            .occupancy()
                            .members());
            starts.add(sites[0]);
        }
        assertTrue(starts.size() > 15);
    }
}
