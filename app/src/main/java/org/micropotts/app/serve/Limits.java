package org.micropotts.app.serve;

/** What one server takes on. docs/reference/server.md states these. */
public final class Limits {
    /** Cells side by side. */
    public static final int CELLS_PER_TAB = 4;

    public static final int LATTICE_SIDE = 1024;

    /** A cell can be paused, shown or ended only between sweeps; this one takes under a second. */
    public static final int ATTEMPTS_PER_SWEEP = 10_000_000;

    static final int CELLS = 6;

    /** A browser makes six connections to a server at most, and each tab keeps one open. */
    static final int TABS = 4;

    static final int MEGABYTE = 1 << 20;
    static final int UPLOAD_BYTES = 32 * MEGABYTE;
    static final int UPLOAD_BYTES_PER_TAB = 96 * MEGABYTE;
    static final int UPLOADS_PER_TAB = 32;

    /** A scenario of the greatest size, and a change of the same size. */
    static final int REQUEST_BYTES = 3 * MEGABYTE;

    private Limits() {}
}
