/** What fits and designs share: parameters with bounds, and a folder in which a search can be resumed. */
@NullMarked
package org.micropotts.engine.work.search;

import org.jspecify.annotations.NullMarked;
