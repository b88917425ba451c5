/** Decodes images, with their calibration. */
@NullMarked
package org.micropotts.engine.input.image;

import org.jspecify.annotations.NullMarked;
