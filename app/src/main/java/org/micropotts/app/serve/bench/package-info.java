/** What the browser page needs of the engine, as a small interface, and the values that cross it. */
@NullMarked
package org.micropotts.app.serve.bench;

import org.jspecify.annotations.NullMarked;
