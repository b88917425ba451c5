package org.micropotts.app.serve.bench;

import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;

/** A sound scenario of one cell. */
public interface Experiment {
    /** The name of its variant, or nothing. */
    String name();

    /** What a picture should show. */
    Bounds view();

    List<Contour> pattern();

    LiveCell start();
}
