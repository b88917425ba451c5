/** The exact response of an endless elastic layer. */
@NullMarked
package org.micropotts.plugins.gel.fourier;

import org.jspecify.annotations.NullMarked;
