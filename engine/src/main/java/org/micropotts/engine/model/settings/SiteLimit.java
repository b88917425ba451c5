package org.micropotts.engine.model.settings;

/**
 * The largest lattice that may be laid out: {@code side} × {@code side} sites, or as many in another shape.
 *
 * @param owner whose limit it is, in messages
 */
public record SiteLimit(int side, String owner) {
    /** That of the engine, which no single side may exceed either. */
    public static final SiteLimit ENGINE = new SiteLimit(8192, "the");

    public boolean admits(double columns, double rows) {
        return Math.max(columns, rows) <= ENGINE.side && columns * rows <= (double) side * side;
    }
}
