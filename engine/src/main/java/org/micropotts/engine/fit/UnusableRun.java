package org.micropotts.engine.fit;

import org.micropotts.api.InputException;

/** The parameters give no cell to compare with. The search steps back from them, unless they are its start. */
final class UnusableRun extends InputException {
    private static final long serialVersionUID = 1;

    UnusableRun(String message) {
        super(message);
    }
}
