package org.micropotts.api.geometry;

/**
 * An ellipse, in µm.
 *
 * @param centre its middle
 * @param major the longer semi-axis
 * @param minor the shorter one
 * @param angle of the longer one in radians, from x towards y
 * @since 1.1
 */
public record Ellipse(Point centre, double major, double minor, double angle) {}
