package org.micropotts.engine.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The terms of one kind, which all answer the same {@link Probe}. */
final class TermSum {
    private final Probe probe;
    private final List<Named<DoubleSupplier>> terms = new ArrayList<>();

    TermSum(Probe probe) {
        this.probe = probe;
    }

    void add(String name, DoubleSupplier answer) {
        terms.add(new Named<>(name, answer));
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    double total() {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            sum += ask(terms.get(i));
        }
        return sum;
    }

    /** The value of one term; 0 if it is of another kind. */
    double of(String name) {
        for (Named<DoubleSupplier> term : terms) {
            if (term.name().equals(name)) {
                return ask(term);
            }
        }
        return 0;
    }

    private double ask(Named<DoubleSupplier> term) {
        try {
            return term.finite(term.term().getAsDouble(), probe);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw term.failure(e);
        }
    }
}
