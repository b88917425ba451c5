/** The patterns that need no file: the usual presets, and those composed of simple shapes. */
@NullMarked
package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.NullMarked;
