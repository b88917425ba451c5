package org.micropotts.engine.check;

import java.util.Locale;

/**
 * The outcome of one check.
 *
 * @param check what was checked, such as {@code change per flip}
 * @param detail what was seen, and for a fault what to do about it
 */
public record Finding(String check, Verdict verdict, String detail) {
    /** A warning is for what is allowed, but seldom meant. */
    public enum Verdict {
        OK,
        WARNING,
        FAILED
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%-8s %s: %s",
                verdict == Verdict.FAILED ? "FAILED" : verdict.name().toLowerCase(Locale.ROOT),
                check,
                detail);
    }
}
