/** Decodes the text and the images that users bring, however their programs saved them. */
@NullMarked
package org.micropotts.engine.input;

import org.jspecify.annotations.NullMarked;
