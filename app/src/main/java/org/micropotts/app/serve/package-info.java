/** The server behind {@code micropotts serve}. It reaches the engine only through {@code bench.Workbench}. */
@NullMarked
package org.micropotts.app.serve;

import org.jspecify.annotations.NullMarked;
