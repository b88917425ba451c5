package org.micropotts.engine.input.yaml;

import java.util.Optional;
import org.micropotts.api.InputException;

/** Where a text came from. The files that it names are looked for from there. */
public interface Source {
    /** The name in messages. */
    String name();

    /**
     * Finds a file that the text names. Equal sources stand for one file.
     *
     * @throws InputException if no such file can be named from here
     */
    Source sibling(String name);

    /**
     * Reads the content.
     *
     * @throws InputException if it is missing, unreadable or longer than the limit in bytes
     */
    byte[] read(int limit);

    /** The file of that name within this, if this is a folder that has one. */
    default Optional<Source> inside(String name) {
        return Optional.empty();
    }

    /** The refusal of a content that is longer than a limit in bytes. */
    static InputException tooLarge(String name, int limit) {
        return new InputException(name + " is larger than the limit of " + (limit >> 20) + " MB");
    }
}
