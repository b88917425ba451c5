/** Folders of results, which are written atomically and never spoilt. */
@NullMarked
package org.micropotts.engine.store;

import org.jspecify.annotations.NullMarked;
