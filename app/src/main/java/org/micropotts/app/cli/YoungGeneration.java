package org.micropotts.app.cli;

/** The part of the heap that new objects are made in. The launcher starts it small, which suits one short run. */
final class YoungGeneration {
    private YoungGeneration() {}

    /**
     * Prepares for many runs. Their lattices would outlive a small young generation, and all threads would wait while
     * they are copied. The serial collector gives it the usual size at its first full collection.
     */
    static void enlarge() {
        System.gc();
    }
}
