package org.micropotts.plugins.pattern.files.image;

import org.jspecify.annotations.Nullable;

/**
 * What of an image is pattern.
 *
 * @param excess how far a pixel lies beyond the threshold, towards the pattern's tone, in units of the contrast
 * @param ligand from 0 to 1, if the image is read as a grey scale
 */
record Segmentation(
        PixelSet pixels, GreyLevels excess, @Nullable GreyLevels ligand) {}
