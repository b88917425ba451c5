/** Pictures that are drawn once and come out as SVG or as pixels, with no need for fonts or a display. */
@NullMarked
package org.micropotts.plugins.output.draw;

import org.jspecify.annotations.NullMarked;
