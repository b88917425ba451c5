/** The server behind {@code micropotts serve}. It reaches the engine only through the package {@code bench}. */
@NullMarked
package org.micropotts.app.serve;

import org.jspecify.annotations.NullMarked;
