package org.micropotts.engine.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.InputException;

/** Runs checks one by one; whatever a plugin throws fails the check that it was in. */
final class Findings {
    private final List<Finding> all = new ArrayList<>();

    /** A check returns what it saw, or throws an {@link Objection}. */
    @FunctionalInterface
    interface Check {
        String run() throws IOException;
    }

    /** Ends a check. */
    static final class Objection extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final Finding.Verdict verdict;

        private Objection(Finding.Verdict verdict, String detail) {
            super(detail);
            this.verdict = verdict;
        }
    }

    static Objection failure(String format, Object... values) {
        return new Objection(Finding.Verdict.FAILED, String.format(Locale.ROOT, format, values));
    }

    static Objection warning(String format, Object... values) {
        return new Objection(Finding.Verdict.WARNING, String.format(Locale.ROOT, format, values));
    }

    /** Returns false if the check failed. */
    boolean run(String name, Check check) {
        Finding finding;
        try {
            finding = new Finding(name, Finding.Verdict.OK, check.run());
        } catch (Objection e) {
            finding = new Finding(name, e.verdict, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            finding = new Finding(
                    name,
                    Finding.Verdict.FAILED,
                    e instanceof InputException ? String.valueOf(e.getMessage()) : "threw " + e + place(e));
        }
        all.add(finding);
        return finding.verdict() != Finding.Verdict.FAILED;
    }

    private static String place(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
    }

    List<Finding> all() {
        return List.copyOf(all);
    }
}
