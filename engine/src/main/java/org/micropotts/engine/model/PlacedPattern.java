package org.micropotts.engine.model;

import org.micropotts.api.pattern.Pattern;

/**
 * A pattern with the key that all patterns share.
 *
 * @param rotate degrees about the origin, clockwise in a picture
 */
public record PlacedPattern(Pattern pattern, double rotate) {}
