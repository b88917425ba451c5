package org.micropotts.engine.check;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.engine.check.BenchCell.Move;
import org.micropotts.engine.model.energy.ActiveDrive;
import org.micropotts.engine.store.SealedFile;

/** Drives an active term as the engine does. It has no energy, so nothing needs to be reversible. */
record ActiveTermChecks(Supplier<ActiveTerm> maker) {
    private static final int FLIPS = 3000;
    private static final int FLIPS_PER_SWEEP = 100;

    /** One term on one cell. */
    private final class Run {
        final BenchCell cell;
        ActiveDrive drive;
        int flips;

        Run(int seed) {
            cell = new BenchCell(seed);
            drive = newDrive();
        }

        ActiveDrive newDrive() {
            ActiveDrive made = new ActiveDrive("checked", maker.get(), cell, 1.0, 1);
            made.setSweep(cell.sweep());
            return made;
        }

        /** Makes a flip, and returns its work and the shade of its site. */
        List<Double> step() {
            Move move = cell.propose();
            double work = drive.work(move);
            cell.apply(move);
            drive.flipped(move);
            if (++flips % FLIPS_PER_SWEEP == 0) {
                cell.nextSweep();
                drive.advance(cell.sweep());
            }
            return List.of(work, move.gains() ? drive.shade(move.column(), move.row()) : 0);
        }
    }

    /** Something done before each flip, which must leave no trace. */
    @FunctionalInterface
    private interface Disturbance {
        void before(Run run) throws IOException;
    }

    void run(Findings findings) {
        if (!findings.run("finite values", this::inRange)) {
            return;
        }
        Run neighbour = new Run(1);
        if (findings.run(
                "no shared state",
                () -> undisturbedBy(
                        run -> neighbour.step(),
                        "a run repeats exactly beside another",
                        "the same run gave other values beside a second one; keep state out of static fields, and take random numbers from advance()"))) {
            findings.run(
                    "refused flips",
                    () -> undisturbedBy(
                            ActiveTermChecks::ask,
                            "they leave no trace",
                            "asking about a flip or a shade changed the term's answers; change state in flipped() and advance() only"));
            findings.run(
                    "checkpoints",
                    () -> undisturbedBy(
                            ActiveTermChecks::resume,
                            "a resumed run goes on exactly",
                            "a resumed run went another way; save() and restore() must carry all state but the marks"));
            findings.run(
                    "following lattice",
                    () -> undisturbedBy(
                            ActiveTermChecks::shift,
                            "the term goes on exactly when the lattice moves",
                            "the term gave other values after the lattice moved under the cell; keep no columns, rows or grid, and use marks for the state of sites"));
        }
        findings.run("cost per flip", this::cost);
    }

    private String inRange() {
        Run run = new Run(2);
        boolean works = false;
        double bound = 0;
        for (int i = 0; i < FLIPS; i++) {
            bound = i % FLIPS_PER_SWEEP == 0 ? run.drive.greatestWork() : bound;
            List<Double> answers = run.step();
            if (Math.abs(answers.get(0)) > (1 + 1e-9) * bound) {
                throw Findings.failure(
                        "work() gave %s, but greatestWork() had given %s for that sweep", answers.get(0), bound);
            }
            works |= answers.get(0) != 0;
            if (answers.get(1) < 0 || answers.get(1) > 1) {
                throw Findings.failure("shade() gave %s; expected 0 to 1", answers.get(1));
            }
        }
        if (!works) {
            throw Findings.warning("it did no work in %d flips, so the other checks say little", FLIPS);
        }
        return "over " + FLIPS + " flips";
    }

    private String undisturbedBy(Disturbance disturbance, String sound, String fault) throws IOException {
        List<List<Double>> course =
                Stream.generate(new Run(2)::step).limit(FLIPS).toList();
        Run disturbed = new Run(2);
        for (List<Double> answers : course) {
            disturbance.before(disturbed);
            if (!disturbed.step().equals(answers)) {
                throw Findings.failure("%s", fault);
            }
        }
        return sound;
    }

    private static void ask(Run run) {
        Move move = run.cell.proposeAside(run.flips);
        run.drive.work(move);
        if (!move.gains()) {
            run.drive.shade(move.column(), move.row());
        }
    }

    private static void resume(Run run) throws IOException {
        if (run.flips % FLIPS_PER_SWEEP == 0) {
            byte[] saved = SealedFile.bytes(run.drive::save);
            run.drive = run.newDrive();
            run.drive.restore(new DataInputStream(new ByteArrayInputStream(saved)));
        }
    }

    private static void shift(Run run) {
        if (run.flips == FLIPS / 2) {
            run.cell.widenLattice();
            run.drive.follow(run.cell);
        }
    }

    private String cost() {
        Run run = new Run(2);
        while (run.flips < FLIPS) {
            run.step();
        }
        Move[] moves = Stream.generate(run.cell::propose).limit(256).toArray(Move[]::new);
        return CallTiming.judge(CallTiming.perCall(moves.length, i -> run.drive.work(moves[i])), "for work()");
    }
}
