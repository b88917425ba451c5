package org.micropotts.engine.model.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The terms of one kind, which all answer the same {@link TermQuery}. */
final class TermSum {
    private final TermQuery probe;
    private final List<NamedTerm<DoubleSupplier>> terms = new ArrayList<>();

    TermSum(TermQuery probe) {
        this.probe = probe;
    }

    void add(String name, DoubleSupplier answer) {
        terms.add(new NamedTerm<>(name, answer));
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    boolean has(String name) {
        return terms.stream().anyMatch(term -> term.name().equals(name));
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
        for (NamedTerm<DoubleSupplier> term : terms) {
            if (term.name().equals(name)) {
                return ask(term);
            }
        }
        return 0;
    }

    private double ask(NamedTerm<DoubleSupplier> term) {
        return term.number((answer, query, asked) -> answer.getAsDouble(), probe, probe);
    }
}
