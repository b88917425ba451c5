package org.micropotts.engine.model.energy;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Function;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.store.SealedFile;

/** A term with its key in the scenario, which its failures are reported under. */
record NamedTerm<T>(String name, T term) {
    /** A question to a term. Its arguments are passed in, so that the hot loop allocates no closure. */
    @FunctionalInterface
    interface Question<T, A, B> {
        double ask(T term, A first, B second);
    }

    /** The term's answer, which must be finite. The last argument describes the question if it is not. */
    <A, B> double number(Question<T, A, B> question, A first, B second) {
        try {
            return finite(question.ask(term, first, second), second);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(e);
        }
    }

    /** For calls outside the hot loop. */
    <R> R call(Function<T, R> question) {
        return PluginFailure.guard(() -> question.apply(term), this::failure);
    }

    double finite(double value, Object asked) {
        if (!Double.isFinite(value)) {
            throw new PluginFailure(label() + " gave " + value + " for " + asked);
        }
        return value;
    }

    /** Reads a term's state. */
    @FunctionalInterface
    interface Restorer {
        void read(DataInput in) throws IOException;
    }

    /** Each term has a block of its own, so that one that reads too much or too little is named and harms no other. */
    void save(DataOutput out, SealedFile.Encoder state) throws IOException {
        byte[] block;
        try {
            block = SealedFile.bytes(state);
        } catch (IOException | RuntimeException e) {
            throw failure(e);
        }
        SealedFile.writeBytes(out, block);
    }

    void restore(DataInput in, Restorer state) throws IOException {
        ByteArrayInputStream block = new ByteArrayInputStream(SealedFile.readBytes(in));
        try {
            state.read(new DataInputStream(block));
            if (block.available() > 0) {
                throw new IOException("restore read less than save wrote");
            }
        } catch (IOException | RuntimeException e) {
            throw failure(e);
        }
    }

    RuntimeException failure(Throwable cause) {
        return PluginFailure.of(label(), cause);
    }

    private String label() {
        return "The energy term '" + name + "'";
    }
}
