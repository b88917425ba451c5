package org.micropotts.engine.work.fit.observation;

import org.micropotts.api.InputException;

/** The parameters give no cell to compare with. The search steps back from them, unless they are its start. */
public final class UnusableRun extends InputException {
    private static final long serialVersionUID = 1;

    public UnusableRun(String message) {
        super(message);
    }
}
