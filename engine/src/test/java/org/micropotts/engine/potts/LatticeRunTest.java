package org.micropotts.engine.potts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.recording.Recording;

class LatticeRunTest {
    private static final Recording PLAIN = new Recording(0, false);

    private static byte[] state(Run simulation) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        simulation.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static List<Object> numbers(CellResult result) {
        return List.of(
                result.status(),
                result.attempts(),
                result.accepted(),
                result.area(),
                result.perimeter(),
                result.arcs(),
                result.contours(),
                result.traction().orElseThrow().total());
    }

    private static double valueAt(Series series, long sweep, String column) {
        int row = 0;
        while (series.value(row, 0) < (double) sweep) {
            row++;
        }
        return series.value(row, series.columns().indexOf(column));
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnWhatIsRecorded() {
        Solver solver = new TestModel().build().solver();
        Run watched = solver.start(7, new Recording(1, true));
        while (watched.advance()) {
            assertFalse(watched.frame().contours().isEmpty());
            assertTrue(watched.result().traction().isPresent());
        }
        List<Object> unwatched = numbers(solver.start(7, PLAIN).finish());
        assertEquals(unwatched, numbers(watched.result()));
        assertNotEquals(unwatched, numbers(solver.start(8, PLAIN).finish()));
        assertEquals("steady", watched.result().status());
        assertEquals(110, watched.result().frames().size(), 45);
    }

    /** A term with state: the cell is drawn to where its centroid has been. */
    private static final class Memory implements GeneralTerm {
        private double home;

        @Override
        public double energy(CellView cell) {
            return 0.01 * Math.pow(cell.centroid().x() - home, 2);
        }

        @Override
        public double change(CellView cell, Flip flip) {
            return (flip.gains() ? 1e-3 : -1e-3) * Math.abs(flip.x() - home);
        }

        @Override
        public void remodel(CellView cell) {
            home += 0.1 * (cell.centroid().x() - home);
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeDouble(home);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            home = in.readDouble();
        }
    }

    @Test
    void aRestoredRunGoesOnAsIfUndisturbed() throws IOException {
        Solver solver = new TestModel()
                .with("memory", (TermFactory) context -> new Memory())
                .with("wave", (FieldTerm) p -> 0.05 * Math.sin(p.x() + 0.01 * (double) p.sweep()))
                .with("drug", (WholeCellTerm) c -> c.perimeter() * Math.min(1, (double) c.sweep() / 900))
                .sweeps(1500, 3000)
                .build()
                .solver();
        Recording recording = new Recording(7, true);
        Run undisturbed = solver.start(3, recording);
        Run disturbed = solver.start(3, recording);
        while (disturbed.advance()) {
            disturbed = solver.restore(recording, new DataInputStream(new ByteArrayInputStream(state(disturbed))));
        }
        assertEquals(numbers(undisturbed.finish()), numbers(disturbed.result()));
        assertArrayEquals(state(undisturbed), state(disturbed));
    }

    @Test
    void shiftsOfTheArcsSurviveARestore() throws IOException {
        Solver solver = new TestModel().build().solver();
        Run disturbed = solver.start(3, PLAIN);
        while (disturbed.advance()) {
            disturbed = solver.restore(PLAIN, new DataInputStream(new ByteArrayInputStream(state(disturbed))));
        }
        assertEquals(numbers(solver.start(3, PLAIN).finish()), numbers(disturbed.result()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theFractionFollowsTheSweepsOfAnOpenEndedRun(long seed) {
        Run run = new TestModel().precision(0.01).build().solver().start(seed, PLAIN);
        NavigableMap<Long, Double> fractions = new TreeMap<>();
        while (run.advance()) {
            fractions.put(run.sweeps(), run.fraction());
        }
        assertEquals(0.5, fractions.floorEntry(run.sweeps() / 2).getValue(), 0.25);
        assertEquals(0.92, fractions.lastEntry().getValue(), 0.08);
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shiftsOfTheArcsLeaveTheMeansAsTheyAre(boolean elastic) {
        Supplier<TestModel> model = () -> elastic
                ? new TestModel()
                : new TestModel().without("arc").with("area", (WholeCellTerm) c -> 0.4 * c.area());
        CellResult plain = model.get().sweeps(2000, 100_000).run(1);
        CellResult shifted = model.get().precision(0.005).run(1);
        for (Function<CellResult, Estimate> measure : List.<Function<CellResult, Estimate>>of(
                CellResult::area,
                CellResult::perimeter,
                cell -> cell.arcs().get(0).radius(),
                cell -> cell.arcs().get(0).span())) {
            Estimate one = measure.apply(plain);
            Estimate other = measure.apply(shifted);
            assertEquals(one.mean(), other.mean(), 3.5 * Math.hypot(one.error(), other.error()));
        }
    }

    @Test
    void aRetunedCellDoesItsSweepsAgain() {
        Solver solver = new TestModel().sweeps(200, 50).build().solver();
        Run simulation = solver.start(1, PLAIN);
        assertEquals(250, simulation.finish().sweeps());
        simulation = solver.takeOver(simulation);
        assertEquals(500, simulation.finish().sweeps());
    }

    @Test
    void aWeakAreaConstraintIsNotAskedForAgain() {
        String warning = new TestModel()
                .without("area")
                .with("adhesion", (WholeCellTerm) c -> 1e-5 * Math.pow(c.area() - 700, 2))
                .run(1)
                .warnings()
                .get(0);
        assertTrue(warning.contains("It started too small"), warning);
    }

    @Test
    void aCellThatShrinksToNothingIsAResult() {
        CellResult result = new TestModel()
                .with("adhesion", (WholeCellTerm) c -> -1.5 * c.adhesiveArea())
                .run(1);
        assertEquals("detached", result.status());
        assertTrue(
                result.warnings().get(0).contains("wider than 11.1 um"),
                result.warnings().toString());
        assertEquals(0, result.area().mean());
        assertEquals(List.of(), result.contours());
        assertTrue(result.traction().isEmpty());
    }

    @Test
    void aCellThatOutgrowsTheLatticeSaysSo() {
        CellResult result = new TestModel()
                .on(TestModel.pattern(null, (x, y) -> true))
                .lattice(0.3, 15.0)
                .run(1);
        assertEquals("reached-edge", result.status());
        assertTrue(result.warnings().get(0).contains("lattice.size"));
    }

    @Test
    void frontsFuseRoundAFrame() {
        CellResult result = new TestModel()
                .without("arc")
                .with("line", (WholeCellTerm) c -> 2 * c.perimeter())
                .on(TestModel.pattern(new Bounds(-14, -14, 14, 14), (x, y) -> Math.max(Math.abs(x), Math.abs(y)) > 10))
                .run(1);
        assertEquals(2, result.contours().size());
        assertTrue(result.coverage().mean() > 0.98);
        assertEquals(4, result.arcs().size(), "one across each corner of the hole");
    }

    @Test
    void aTermThatDependsOnTimeActsWhenItsTimeComes() {
        Series series = new TestModel()
                .with("pulse", (FieldTerm) p -> p.sweep() >= 2000 && p.x() > 0 ? 30 : 0)
                .sweeps(3000, 0)
                .run(1)
                .series();
        assertTrue(valueAt(series, 1950, "coverage") > 0.95);
        assertEquals(0.5, valueAt(series, 3000, "coverage"), 0.05);
        assertEquals(0, valueAt(series, 1950, "energy_pulse_fJ"));
    }

    @Test
    void aFailingTermIsNamed() {
        TestModel late = new TestModel().with("root", (WholeCellTerm) c -> Math.sqrt(100 - c.area()));
        assertTrue(assertThrows(PluginFailure.class, () -> late.run(1))
                .getMessage()
                .contains("'root' gave NaN for area 100"));
        TestModel throwing = new TestModel().with("picky", (ArcTerm) arc -> {
            throw new IllegalStateException("no arcs today");
        });
        assertTrue(assertThrows(PluginFailure.class, () -> throwing.run(1))
                .getMessage()
                .matches(".*'picky'.*no arcs today.*"));
    }

    @Test
    void retuningActsOnTheRunningCell() {
        TestModel model = new TestModel();
        Run simulation = model.build().solver().start(1, PLAIN);
        CellResult before = simulation.finish();
        simulation = model.with("area", (WholeCellTerm) c -> 1.5 * c.area())
                .build()
                .solver()
                .takeOver(simulation);
        assertEquals(before.area().mean(), simulation.result().area().mean(), 8);
        CellResult after = simulation.finish();
        assertTrue(after.sweeps() > before.sweeps());
        assertTrue(after.arcs().get(0).radius().mean()
                < 0.8 * before.arcs().get(0).radius().mean());
    }

    @Test
    void tractionAtFixedShapeIsLinearInTheEnergy() {
        Run simulation = new TestModel().sweeps(1000, 500).build().solver().start(1, PLAIN);
        Traction own = simulation.finish().traction().orElseThrow();
        Traction doubled = simulation.tractionUnder(new TestModel()
                .with("area", (WholeCellTerm) c -> 1.2 * c.area())
                .with("line", (WholeCellTerm) c -> 10 * c.perimeter())
                .with("arc", (ArcTerm) a -> 80 / a.span() * Math.pow(a.length() - a.span(), 2))
                .build()
                .model());
        assertEquals(2 * own.total().mean(), doubled.total().mean(), 1e-5);
        assertEquals(2 * own.moment(0, 0), doubled.moment(0, 0), 1e-4);
    }
}
