package org.micropotts.engine.contour.polygon;

/** What lies under a vertex. */
public enum Footing {
    /** Off the pattern. */
    FREE,
    /** Within the pattern. */
    ADHERENT,
    /** On the pattern's edge, with the pattern on the cell's side. */
    EDGE
}
