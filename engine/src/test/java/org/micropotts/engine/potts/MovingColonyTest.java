package org.micropotts.engine.potts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.store.SealedFile;

/** Colonies that crawl: the lattice follows them, and their forces are averaged on the way. */
class MovingColonyTest {
    private static final Recording PLAIN = new Recording(0, false);

    /** Pushes a cell along x, or else away from the origin. */
    private static ActiveTerm push(boolean apart) {
        return (cell, flip) -> {
            double sense = apart ? Math.signum(cell.centroid().x()) : 1;
            double front = Math.signum(flip.x() - cell.centroid().x());
            return 0.5 * sense * front * (flip.gains() ? 1 : -1);
        };
    }

    /** Cells of about 60 µm² in a row on an endless lane. */
    private static TestModel onLane(int cells, double adhesion) {
        TestModel model = new TestModel()
                .without("arc")
                .lattice(0.5, 24.0 + 8 * cells)
                .on(TestModel.pattern(null, (x, y) -> Math.abs(y) < 4))
                .with("adhesion", (WholeCellTerm) cell -> -4 * cell.adhesiveArea())
                .with("size", (WholeCellTerm) cell -> 0.1 * Math.pow(cell.area() - 50, 2))
                .with("contact", (ContactTerm) junction -> -adhesion * junction.length());
        for (int i = 0; i < cells; i++) {
            model.cells(1, 8, new Position.At(new Point(8 * (i - (cells - 1) / 2.0), 0)));
        }
        return model;
    }

    private static double lastX(CellResult cell) {
        Series track = cell.motion().orElseThrow().track();
        return track.value(track.rows() - 1, track.columns().indexOf("x_um"));
    }

    /** More than four cells each have a small patch, which they leave sooner. */
    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void theLatticeFollowsATrain(int cells) {
        CellResult train =
                onLane(cells, 5).with("push", push(false)).sweeps(500, 3000).run(1);
        assertEquals("completed", train.status());
        assertTrue(lastX(train) > 150, lastX(train) + " µm");
        assertEquals(cells - 1, train.junctions().size());
        assertEquals(
                train.area().mean(),
                train.cells().stream()
                        .mapToDouble(cell -> cell.contours().get(0).area())
                        .sum(),
                0.05 * train.area().mean());
        assertEquals(0, train.view().centre().length(), 5, "the result lies round the origin");
        assertEquals(0, train.traction().orElseThrow().net().length(), 1e-6);
    }

    @Test
    void cellsThatPartGoOnAndEachPullsAsItWouldAlone() {
        CellResult pair =
                onLane(2, 0).with("push", push(true)).sweeps(1000, 5000).run(1);
        CellResult alone = onLane(0, 0)
                .cell(8, new Position.At(new Point(1, 0)))
                .with("push", push(false))
                .sweeps(1000, 5000)
                .run(1);
        assertEquals("completed", pair.status());
        assertTrue(lastX(pair.cells().get(0)) < -250 && lastX(pair.cells().get(1)) > 250);
        assertTrue(pair.view().width() < 100, "they are shown side by side");
        assertTrue(pair.warnings().toString().contains("have parted"), pair.warnings()::toString);

        Traction expected = alone.traction().orElseThrow();
        for (CellResult cell : pair.cells()) {
            Traction found = cell.traction().orElseThrow();
            assertEquals(
                    expected.total().mean(),
                    found.total().mean(),
                    4 * Math.hypot(expected.total().error(), found.total().error()));
            assertTrue(found.total().error() < 0.01 * found.total().mean(), "it is a mean of many moments");
            assertEquals(expected.moment(0, 0), found.moment(0, 0), 0.05 * Math.abs(expected.moment(0, 0)));
            assertEquals(0, found.net().length(), 1e-6);
        }
        assertEquals(
                2 * expected.total().mean(),
                pair.traction().orElseThrow().total().mean(),
                0.03 * expected.total().mean());
    }

    /** A restored colony lays its map out anew, which must not change its course. */
    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void aColonyThatIsFollowedGoesOnFromACheckpointAsItWouldHave(int cells) throws IOException {
        Solver solver = onLane(cells, 3)
                .with("arc", (ArcTerm) arc -> 40 / arc.span() * Math.pow(arc.length() - arc.span(), 2))
                .with("push", push(true))
                .sweeps(200, 1800)
                .build()
                .solver();
        Run whole = solver.start(1, PLAIN);
        Run resumed = solver.start(1, PLAIN);
        while (resumed.advance()) {
            resumed = solver.restore(
                    PLAIN, new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(resumed::save))));
        }
        assertTrue(whole.finish().motion().isPresent(), "the lattice has followed");
        assertArrayEquals(SealedFile.bytes(whole::save), SealedFile.bytes(resumed::save));
    }

    @Test
    void aRetunedColonyGoesOnWhereItWas() {
        TestModel model = onLane(2, 0).with("push", push(true)).sweeps(1500, 0);
        Run first = model.build().solver().start(1, PLAIN);
        double area = first.finish().area().mean();
        Bounds before = first.frame().cells().get(1).contours().get(0).bounds();
        Run second = model.build().solver().takeOver(first);
        assertEquals(
                before.minX(),
                second.frame().cells().get(1).contours().get(0).bounds().minX(),
                1e-6);
        CellResult result = second.finish();
        assertEquals(area, result.area().mean(), 0.1 * area);
        assertTrue(lastX(result.cells().get(1)) > before.maxX() + 30);
    }
}
