package org.micropotts.engine.model.pattern;

import org.micropotts.api.Param;

/** The key that every pattern takes. */
public record Rotation(
        @Param(
                unit = "deg",
                defaultValue = "0",
                description = "Turns the pattern about the origin, clockwise in a picture")
        double rotate) {}
