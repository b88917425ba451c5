package org.micropotts.plugins.pattern.files.drawing;

import java.util.function.Supplier;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.pattern.Region;

/** Turns whatever goes wrong while a file is read into a message that names the file. */
final class Reading {
    private Reading() {}

    /** A fault of the file's content; the message continues "NAME cannot be read: ". */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        Fault(String message) {
            super(message);
        }
    }

    static Region guarded(InputFile file, Supplier<Region> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The libraries throw all kinds of unchecked exceptions at damaged files and degenerate geometry.
            String reason = e instanceof Fault
                    ? e.getMessage()
                    : "it is damaged, or its geometry is degenerate; export it again";
            throw new InputException(file.name() + " cannot be read: " + reason, e);
        }
    }
}
