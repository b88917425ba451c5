package org.micropotts.engine.contour;

/** What lies under a vertex. */
enum Footing {
    /** Off the pattern. */
    FREE,
    /** Within the pattern. */
    ADHERENT,
    /** On the pattern's edge, with the pattern on the cell's side. */
    EDGE
}
