package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.store.SealedFile;

class SumsTest {
    private static final Grid LATTICE = new Grid(0.25, 0.25, 0.5, 40, 40);

    private record Square(int left, int top) implements Mask {
        @Override
        public Grid grid() {
            return LATTICE;
        }

        @Override
        public boolean contains(int column, int row) {
            return column >= left && column < left + 6 && row >= top && row < top + 6;
        }

        /** Its window reaches two sites further, and may leave the lattice. */
        VectorField stress() {
            Random random = new Random(31L * left + top);
            return new VectorField(
                    new Grid(LATTICE.x(left - 2), LATTICE.y(top - 2), 0.5, 10, 10),
                    random.doubles(100, -3, 3).toArray(),
                    random.doubles(100, -3, 3).toArray());
        }
    }

    private static DataInput reading(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    @Test
    void aSumIsTheSameInAnyOrderAndGrouping() throws IOException {
        Random random = new Random(1);
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            values.add(random.nextGaussian() * Math.pow(10, random.nextInt(-6, 20)));
        }
        ExactSum inOrder = new ExactSum();
        values.forEach(inOrder::add);
        Collections.shuffle(values, random);
        ExactSum some = new ExactSum();
        ExactSum others = new ExactSum();
        values.forEach(value -> (random.nextBoolean() ? some : others).add(value));
        some.add(ExactSum.restore(reading(SealedFile.bytes(others::save))));
        assertArrayEquals(SealedFile.bytes(inOrder::save), SealedFile.bytes(some::save));
        assertEquals(
                1,
                some.estimate().mean()
                        / values.stream().mapToDouble(value -> value / 500).sum(),
                1e-12);
    }

    @Test
    void aLargeMeanDoesNotSwallowTheError() {
        ExactSum sum = new ExactSum();
        DoubleStream.of(1e12 - 1, 1e12, Double.NaN, 1e12 + 1).forEach(sum::add);
        assertEquals(1e12, sum.estimate().mean());
        assertEquals(Math.sqrt(1.0 / 3), sum.estimate().error(), 1e-12);
    }

    @Test
    void windowsOfSitesAddUpWhereverTheyLie() throws IOException {
        List<Square> cells = List.of(new Square(10, 10), new Square(0, 30), new Square(11, 10), new Square(10, 10));
        SiteSums forwards = new SiteSums();
        SiteSums backwards = new SiteSums();
        for (int i = 0; i < cells.size(); i++) {
            forwards.add(LATTICE, cells.get(i), cells.get(i).stress());
            SiteSums one = new SiteSums();
            one.add(LATTICE, cells.get(3 - i), cells.get(3 - i).stress());
            backwards.addSaved(reading(SealedFile.bytes(one::save)));
        }
        assertArrayEquals(SealedFile.bytes(forwards::save), SealedFile.bytes(backwards::save));
        Point site = new Point(LATTICE.x(12), LATTICE.y(11));
        assertEquals(
                (2 * cells.get(0).stress().at(site).y()
                                + cells.get(2).stress().at(site).y())
                        / 4,
                forwards.meanStress(LATTICE, 4).at(site).y(),
                1e-8);
        Mask shape = forwards.meanShape(LATTICE, LATTICE, 4).mask();
        assertTrue(shape.contains(10, 10) && shape.contains(15, 15));
        assertFalse(shape.contains(16, 10) || shape.contains(0, 30));
    }
}
