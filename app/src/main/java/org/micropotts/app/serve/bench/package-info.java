/** What the browser page needs of the engine, and the values that it sends. */
@NullMarked
package org.micropotts.app.serve.bench;

import org.jspecify.annotations.NullMarked;
