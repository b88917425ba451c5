package org.micropotts.engine.energy;

import java.util.function.Function;
import org.micropotts.api.InputException;

/** A term with its key in the scenario, to which its failures are put down. */
record Named<T>(String name, T term) {
    double finite(double value, Object asked) {
        if (!Double.isFinite(value)) {
            throw new TermFailure("The energy term '" + name + "' gave " + value + " for " + asked, null);
        }
        return value;
    }

    /** Bad input stays what it is. A missing class is the commonest error of a plugin that lacks a library. */
    RuntimeException failure(Throwable cause) {
        if (cause instanceof InputException || cause instanceof TermFailure) {
            return (RuntimeException) cause;
        }
        StackTraceElement[] trace = cause.getStackTrace();
        String where = trace.length == 0 ? "" : " at " + trace[0];
        return new TermFailure("The energy term '" + name + "' failed: " + cause + where, cause);
    }

    /** For calls outside the hot loop. */
    <R> R call(Function<T, R> question) {
        try {
            return question.apply(term);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(e);
        }
    }
}
