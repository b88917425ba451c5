package org.micropotts.engine.check;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.check.BenchCell.Move;

/** Drives a term of the general kind as the engine does, and holds it to its contract. */
record GeneralTermChecks(Supplier<GeneralTerm> maker) {
    private static final int CELLS = 3;
    private static final int FLIPS = 1500;
    private static final int FLIPS_PER_SWEEP = 200;
    private static final int MANY_SITES = 500;

    /** One term on one cell. */
    private final class Run {
        final BenchCell cell;
        GeneralTerm term = maker.get();
        int flips;

        Run(int seed) {
            cell = new BenchCell(seed);
            term.remodel(cell);
        }

        double energy() {
            return finite(term.energy(cell), "energy", "the cell");
        }

        double change(Move move) {
            return finite(term.change(cell, move), "change", move);
        }

        void apply(Move move) {
            cell.apply(move);
            term.flipped(cell, move);
        }

        /** Time moves and the term remodels between flips only. */
        Move next() {
            if (++flips % FLIPS_PER_SWEEP == 0) {
                cell.nextSweep();
                term.remodel(cell);
            }
            return cell.propose();
        }

        /** Makes a flip, and returns all that the term said about it. */
        List<Double> step() {
            Move move = next();
            double change = change(move);
            apply(move);
            return List.of(change, energy());
        }
    }

    void run(Findings findings) {
        if (!findings.run("finite values", () -> onEachFlip(this::allFinite))) {
            return;
        }
        findings.run(
                "change per flip", () -> "equals the difference of totals, " + onEachFlip(this::changeIsDifference));
        findings.run("reversibility", () -> "a flip and its reverse cancel, " + onEachFlip(this::reversible));
        findings.run("refused flips", () -> "leave no trace, " + onEachFlip(this::askingChangesNothing));
        if (findings.run("no shared state", this::independent)) {
            findings.run("checkpoints", this::restorable);
        }
        findings.run("forces", this::balanced);
        findings.run("cost per flip", this::cost);
    }

    private String onEachFlip(BiConsumer<Run, Move> check) {
        for (int seed = 0; seed < CELLS; seed++) {
            Run run = new Run(seed);
            for (int i = 0; i < FLIPS; i++) {
                check.accept(run, run.next());
            }
        }
        return "over " + CELLS * FLIPS + " flips of " + CELLS + " cells";
    }

    private void allFinite(Run run, Move move) {
        run.change(move);
        run.apply(move);
        run.energy();
    }

    private void changeIsDifference(Run run, Move move) {
        double before = run.energy();
        double change = run.change(move);
        run.apply(move);
        double difference = run.energy() - before;
        if (differ(change, difference, before)) {
            throw Findings.failure(
                    "for %s, change() gave %.9g, but energy() changed by %.9g nN·µm", move, change, difference);
        }
    }

    private void reversible(Run run, Move move) {
        double before = run.energy();
        double there = run.change(move);
        run.apply(move);
        double back = run.change(move.reversed());
        run.apply(move.reversed());
        double left = run.energy() - before;
        if (differ(there, -back, before)) {
            throw Findings.failure("change() gave %.9g for %s, but %.9g for undoing it", there, move, back);
        } else if (differ(there + left, there, before)) {
            throw Findings.failure(
                    "%s was undone, but the energy stayed changed by %.9g; look at flipped()", move, left);
        }
        run.apply(move);
    }

    private void askingChangesNothing(Run run, Move move) {
        double before = run.energy();
        double first = run.change(move);
        run.change(run.cell.propose());
        if (differ(first, run.change(move), before) || differ(0, run.energy() - before, before)) {
            throw Findings.failure("asking about %s changed the term's answers; change state in flipped() only", move);
        }
        run.apply(move);
    }

    private String independent() {
        Run alone = new Run(0);
        List<List<Double>> course = Stream.generate(alone::step).limit(FLIPS).toList();
        Run again = new Run(0);
        Run neighbour = new Run(1);
        for (int i = 0; i < FLIPS; i++) {
            neighbour.step();
            if (!again.step().equals(course.get(i))) {
                throw Findings.failure(
                        "the same run gave other values beside a second one; keep state out of static fields, and seed random numbers");
            }
        }
        return "a run repeats exactly beside another";
    }

    private String restorable() throws IOException {
        Run undisturbed = new Run(2);
        Run resumed = new Run(2);
        for (int i = 1; i <= FLIPS; i++) {
            if (i % FLIPS_PER_SWEEP == FLIPS_PER_SWEEP / 2) {
                ByteArrayOutputStream saved = new ByteArrayOutputStream();
                resumed.term.save(new DataOutputStream(saved));
                ByteArrayInputStream in = new ByteArrayInputStream(saved.toByteArray());
                resumed.term = maker.get();
                resumed.term.restore(new DataInputStream(in));
                if (in.available() > 0) {
                    throw Findings.failure("restore() read less than save() wrote");
                }
            }
            if (!resumed.step().equals(undisturbed.step())) {
                throw Findings.failure(
                        "a resumed run went another way; save() and restore() must carry all of the term's state");
            }
        }
        return "a resumed run goes on exactly";
    }

    private String balanced() {
        Run run = new Run(2);
        Point net = new Point(0, 0);
        double total = 0;
        for (PointForce force : run.term.forces(run.cell)) {
            net = net.plus(force.force());
            total += finite(force.force().length() + 0 * force.position().length(), "forces", force);
        }
        if (net.length() > 0.01 * total) {
            throw Findings.warning(
                    "they leave a net force of %.4g nN of %.4g nN in all, which a resting cell cannot exert",
                    net.length(), total);
        }
        if (total == 0 && IntStream.range(0, FLIPS).anyMatch(i -> run.change(run.next()) != 0)) {
            throw Findings.warning(
                    "it moves the cell but gives none, so the traction will leave it out; implement forces, or a kind of term whose forces are derived, such as ContourTerm");
        }
        return total == 0 ? "it exerts none" : String.format(Locale.ROOT, "%.4g nN in all, in balance", total);
    }

    private String cost() {
        Run run = new Run(2);
        long before = run.cell.looks();
        for (int i = 0; i < FLIPS_PER_SWEEP; i++) {
            Move move = run.cell.propose();
            run.change(move);
            run.apply(move);
        }
        long looks = (run.cell.looks() - before) / FLIPS_PER_SWEEP;
        if (looks > MANY_SITES) {
            throw Findings.warning(
                    "each flip reads about %d sites; keep running totals in flipped(), and call contours() in remodel() only",
                    looks);
        }
        Move[] moves = Stream.generate(run.cell::propose).limit(256).toArray(Move[]::new);
        return CallTiming.judge(
                CallTiming.perCall(moves.length, i -> run.term.change(run.cell, moves[i])), "for change()");
    }

    /** Totals round in proportion to their own size. */
    private static boolean differ(double one, double other, double total) {
        return Math.abs(one - other) > 1e-6 * Math.abs(one) + 1e-11 * (1 + Math.abs(total));
    }

    private static double finite(double value, String method, Object asked) {
        if (!Double.isFinite(value)) {
            throw Findings.failure("%s() gave %s for %s", method, value, asked);
        }
        return value;
    }
}
