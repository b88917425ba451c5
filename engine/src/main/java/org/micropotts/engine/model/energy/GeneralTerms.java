package org.micropotts.engine.model.energy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.PointForce;

/** The terms of the general kind, called as one. */
public final class GeneralTerms {
    private final List<NamedTerm<GeneralTerm>> terms = new ArrayList<>();

    GeneralTerms() {}

    void add(NamedTerm<GeneralTerm> term) {
        terms.add(term);
    }

    public boolean isEmpty() {
        return terms.isEmpty();
    }

    /** The energy of one term; 0 if it is of another kind. */
    public double energy(String name, CellView cell) {
        for (NamedTerm<GeneralTerm> named : terms) {
            if (named.name().equals(name)) {
                return named.finite(named.call(term -> term.energy(cell)), "the cell's energy");
            }
        }
        return 0;
    }

    public double change(CellView cell, Flip flip) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            sum += terms.get(i).number(GeneralTerm::change, cell, flip);
        }
        return sum;
    }

    public void flipped(CellView cell, Flip flip) {
        for (int i = 0; i < terms.size(); i++) {
            terms.get(i)
                    .number(
                            (term, after, change) -> {
                                term.flipped(after, change);
                                return 0;
                            },
                            cell,
                            flip);
        }
    }

    public void remodel(CellView cell) {
        for (NamedTerm<GeneralTerm> named : terms) {
            named.call(term -> {
                term.remodel(cell);
                return term;
            });
        }
    }

    public List<PointForce> forces(CellView cell) {
        List<PointForce> forces = new ArrayList<>();
        for (NamedTerm<GeneralTerm> named : terms) {
            for (PointForce force : named.call(term -> List.copyOf(term.forces(cell)))) {
                named.finite(force.position().length() + force.force().length(), force);
                forces.add(force);
            }
        }
        return forces;
    }

    /** The keys of those that give the cell no force, though one of some flips would change their energy. */
    public List<String> forceless(CellView cell, Supplier<Stream<Flip>> flips) {
        return terms.stream()
                .filter(named -> named.call(term -> term.forces(cell).isEmpty())
                        && flips.get().anyMatch(flip -> named.number(GeneralTerm::change, cell, flip) != 0))
                .map(NamedTerm::name)
                .toList();
    }

    public void save(DataOutput out) throws IOException {
        for (NamedTerm<GeneralTerm> named : terms) {
            named.save(out, named.term()::save);
        }
    }

    public void restore(DataInput in) throws IOException {
        for (NamedTerm<GeneralTerm> named : terms) {
            named.restore(in, named.term()::restore);
        }
    }
}
