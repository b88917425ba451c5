/** Patterns from pictures: threshold, polarity, noise and islands. */
@NullMarked
package org.micropotts.plugins.pattern.files.image;

import org.jspecify.annotations.NullMarked;
