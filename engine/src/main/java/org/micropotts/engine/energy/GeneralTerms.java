package org.micropotts.engine.energy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.PointForce;

/** The terms of the general kind, called as one. */
public final class GeneralTerms {
    private final List<Named<GeneralTerm>> terms = new ArrayList<>();

    GeneralTerms() {}

    void add(Named<GeneralTerm> term) {
        terms.add(term);
    }

    public boolean isEmpty() {
        return terms.isEmpty();
    }

    /** The energy of one term; 0 if it is of another kind. */
    public double energy(String name, CellView cell) {
        for (Named<GeneralTerm> named : terms) {
            if (named.name().equals(name)) {
                return named.finite(named.call(term -> term.energy(cell)), "the cell's energy");
            }
        }
        return 0;
    }

    public double change(CellView cell, Flip flip) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            Named<GeneralTerm> named = terms.get(i);
            try {
                sum += named.finite(named.term().change(cell, flip), flip);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw named.failure(e);
            }
        }
        return sum;
    }

    public void flipped(CellView cell, Flip flip) {
        for (int i = 0; i < terms.size(); i++) {
            Named<GeneralTerm> named = terms.get(i);
            try {
                named.term().flipped(cell, flip);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw named.failure(e);
            }
        }
    }

    public void remodel(CellView cell) {
        for (Named<GeneralTerm> named : terms) {
            named.call(term -> {
                term.remodel(cell);
                return term;
            });
        }
    }

    public List<PointForce> forces(CellView cell) {
        List<PointForce> forces = new ArrayList<>();
        for (Named<GeneralTerm> named : terms) {
            for (PointForce force : named.call(term -> List.copyOf(term.forces(cell)))) {
                named.finite(force.position().length() + force.force().length(), force);
                forces.add(force);
            }
        }
        return forces;
    }

    /** Each term has a block of its own, so that one that reads too much or too little is named and harms no other. */
    public void save(DataOutput out) throws IOException {
        for (Named<GeneralTerm> named : terms) {
            ByteArrayOutputStream block = new ByteArrayOutputStream();
            try {
                named.term().save(new DataOutputStream(block));
            } catch (IOException | RuntimeException e) {
                throw named.failure(e);
            }
            out.writeInt(block.size());
            out.write(block.toByteArray());
        }
    }

    public void restore(DataInput in) throws IOException {
        for (Named<GeneralTerm> named : terms) {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            ByteArrayInputStream block = new ByteArrayInputStream(bytes);
            try {
                named.term().restore(new DataInputStream(block));
                if (block.available() > 0) {
                    throw new IOException("restore read less than save wrote");
                }
            } catch (IOException | RuntimeException e) {
                throw named.failure(e);
            }
        }
    }
}
