/** What lets a run stop and go on later with the same result. */
@NullMarked
package org.micropotts.engine.work.checkpoint;

import org.jspecify.annotations.NullMarked;
