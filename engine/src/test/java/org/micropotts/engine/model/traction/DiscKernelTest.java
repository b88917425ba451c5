package org.micropotts.engine.model.traction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.potts.lattice.Recount;

class DiscKernelTest {
    @Test
    void spreadsEachForceWholeOverThePatternAlone() {
        Mask pattern = Recount.mask(30, 21, (x, y) -> x < 8 && (x + y) % 3 > 0);
        DiscKernel kernel = new DiscKernel(pattern.grid(), pattern);
        kernel.add(new Point(0.5, 0.5), new Point(1, 2));
        kernel.add(new Point(8.5, 10.5), new Point(-4, 8));
        kernel.add(new Point(99, 18.5), new Point(16, 0));
        double[] x = new double[pattern.grid().size()];
        double[] y = new double[x.length];
        assertEquals(Math.sqrt(5) + Math.sqrt(80) + 16, kernel.spreadInto(x, y), 1e-12);
        assertEquals(13, Arrays.stream(x).sum(), 1e-12);
        assertEquals(10, Arrays.stream(y).sum(), 1e-12);
        for (int site = 0; site < x.length; site++) {
            assertTrue(pattern.contains(site % 30, site / 30) || (x[site] == 0 && y[site] == 0));
        }
        assertEquals(0, x[10 * 30 + 5], "3 µm from the force");
    }
}
