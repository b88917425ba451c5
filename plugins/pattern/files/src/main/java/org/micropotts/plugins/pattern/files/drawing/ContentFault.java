package org.micropotts.plugins.pattern.files.drawing;

import java.util.function.Supplier;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.pattern.Region;

/** What is wrong in a drawing or an outline. The message continues "NAME cannot be read: ". */
final class ContentFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    ContentFault(String message) {
        super(message);
    }

    /** Runs a reader, and turns whatever goes wrong into a message that names the file. */
    static Region reportedFor(InputFile file, Supplier<Region> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The libraries throw all kinds of unchecked exceptions at damaged files and degenerate geometry.
            String reason = e instanceof ContentFault
                    ? e.getMessage()
                    : "it is damaged, or its geometry is degenerate; export it again";
            throw new InputException(file.name() + " cannot be read: " + reason, e);
        }
    }
}
