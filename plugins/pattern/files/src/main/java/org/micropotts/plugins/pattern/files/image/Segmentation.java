package org.micropotts.plugins.pattern.files.image;

/**
 * What of an image is pattern.
 *
 * @param excess how far a pixel lies beyond the threshold, towards the pattern's tone, in units of the contrast
 */
record Segmentation(Pixels pixels, Levels excess) {}
