package org.micropotts.plugins.pattern.files.drawing;

import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * What a vector file shows, in its own units and with y down.
 *
 * @param page the bounds of all that is painted, a background included
 * @param unit the length of one unit in µm, if the file states it
 */
record Sheet(Geometry drawn, Envelope page, OptionalDouble unit) {
    Sheet(Geometry drawn, OptionalDouble unit) {
        this(drawn, drawn.getEnvelopeInternal(), unit);
    }

    Geometry negative() {
        return drawn.isEmpty()
                ? drawn
                : OverlayNGRobust.overlay(Areas.FACTORY.toGeometry(page), drawn, OverlayNG.DIFFERENCE);
    }
}
