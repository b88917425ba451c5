/** Folders of results, which are written atomically and never spoilt. */
@NullMarked
package org.micropotts.engine.results;

import org.jspecify.annotations.NullMarked;
