package org.micropotts.engine.model.traction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.SideBySide;

class DiscKernelTest {
    private static final Grid LATTICE = new Grid(0.5, 0.5, 1, 30, 21);

    private static Point stressAt(VectorField field, double x, double y) {
        int column = (int) Math.round(x - field.grid().x0());
        int row = (int) Math.round(y - field.grid().y0());
        return new Point(field.x(column, row), field.y(column, row));
    }

    @Test
    void spreadsEachForceWholeOverThePatternAlone() {
        AdhesiveSites pattern = new AdhesiveSites(LATTICE, (x, y) -> x >= 0 && x < 8 && (x + y) % 3 > 0 ? 1 : 0);
        DiscKernel kernel = new DiscKernel(LATTICE.bounds(), pattern);
        kernel.add(List.of(new PointForce(new Point(0.5, 0.5), new Point(1, 2))));
        kernel.add(List.of(new PointForce(new Point(8.5, 10.5), new Point(-4, 8))));
        kernel.add(List.of(new PointForce(new Point(99, 18.5), new Point(16, 0))));
        SummedTraction traction = new SummedTraction(kernel.spread());
        assertEquals(Math.sqrt(5) + Math.sqrt(80) + 16, traction.total().mean(), 1e-12);
        assertEquals(13, traction.net().x(), 1e-12);
        assertEquals(10, traction.net().y(), 1e-12);
        Grid grid = traction.field().grid();
        for (int site = 0; site < grid.size(); site++) {
            Point at = new Point(grid.x(site % grid.columns()), grid.y(site / grid.columns()));
            assertTrue(pattern.holds(at, 0)
                    || stressAt(traction.field(), at.x(), at.y()).length() == 0);
        }
        assertEquals(0, stressAt(traction.field(), 5.5, 10.5).x(), "3 µm from the force");
    }

    @Test
    void cellsThatAreMillimetresApartShareASmallGridAndKeepTheirOwnPattern() {
        AdhesiveSites stripes = new AdhesiveSites(LATTICE, (x, y) -> Math.floorMod(x, 7) < 3 ? 1 : 0);
        Point far = new Point(5001.5, -3000.5);
        Bounds second = Boxes.around(far, 5, 5);
        SideBySide layout = DiscKernel.layoutOf(List.of(Boxes.around(new Point(10, 10), 5, 5), second), LATTICE);
        DiscKernel together = new DiscKernel(layout, stripes);
        DiscKernel alone = new DiscKernel(second, stripes);
        together.add(List.of(new PointForce(far, new Point(3, 4))));
        alone.add(List.of(new PointForce(far, new Point(3, 4))));
        VectorField gathered = together.spread();
        VectorField real = alone.spread();

        assertTrue(gathered.grid().size() < 100 * 100, gathered.grid().toString());
        assertEquals(5, TractionIntegrals.totalForce(gathered), 1e-12);
        for (int dx = -3; dx <= 3; dx++) {
            Point placed = layout.place(far.plus(new Point(dx, 0)));
            assertEquals(stressAt(real, far.x() + dx, far.y()), stressAt(gathered, placed.x(), placed.y()));
        }
    }

    @Test
    void blocksCountThePatternOnTheGridAndBeyondIt() {
        AdhesiveSites blocks = new AdhesiveSites(new Grid(0, 0, 0.2, 9, 9), (x, y) -> x % 3 == 0 ? 0 : 1).inBlocks();
        assertEquals(0.6, blocks.lattice().spacing(), 1e-12);
        assertEquals(6, blocks.count().applyAsInt(1, 2));
        assertEquals(6, blocks.count().applyAsInt(-40, 700));
    }
}
