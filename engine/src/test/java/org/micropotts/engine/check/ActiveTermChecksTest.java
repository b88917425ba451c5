package org.micropotts.engine.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.ActiveCell;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.Flip;

class ActiveTermChecksTest {
    /** Favours the sites that were gained before, by a strength that wanders. Each subclass gets one thing wrong. */
    private static class Habit implements ActiveTerm {
        double strength = 1;

        @Override
        public double work(ActiveCell cell, Flip flip) {
            return strength * (1 + cell.mark(flip.column(), flip.row()));
        }

        @Override
        public void flipped(ActiveCell cell, Flip flip) {
            cell.setMark(flip.column(), flip.row(), flip.gains() ? 1 : 0);
        }

        @Override
        public void advance(ActiveCell cell, RandomGenerator random) {
            strength += random.nextDouble();
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeDouble(strength);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            strength = in.readDouble();
        }
    }

    private static List<String> failures(Supplier<ActiveTerm> term) {
        return PluginChecks.run(term).stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAILED)
                .map(Finding::check)
                .toList();
    }

    @Test
    void aTermNeedNotBeReversible() {
        assertEquals(List.of(), failures(Habit::new));
    }

    @Test
    void eachFaultFailsItsOwnCheck() {
        assertEquals(List.of("finite values"), failures(() -> (cell, flip) -> Double.NaN));
        assertEquals(List.of("finite values"), failures(() -> new Habit() {
            @Override
            public double greatestWork(ActiveCell cell) {
                return strength;
            }
        }));
        assertEquals(List.of("finite values"), failures(() -> new Habit() {
            @Override
            public double shade(ActiveCell cell, int column, int row) {
                return strength;
            }
        }));
        Random shared = new Random(1);
        assertEquals(List.of("no shared state"), failures(() -> (cell, flip) -> shared.nextDouble()));
        assertEquals(List.of("refused flips"), failures(() -> new Habit() {
            @Override
            public double work(ActiveCell cell, Flip flip) {
                return ++strength;
            }
        }));
        assertEquals(List.of("checkpoints"), failures(() -> new Habit() {
            @Override
            public void restore(DataInput in) throws IOException {
                in.readDouble();
            }
        }));
        assertEquals(List.of("following lattice"), failures(() -> (cell, flip) -> flip.column()));
    }
}
