/** What a run records on its way: the series and the frames of a movie. */
@NullMarked
package org.micropotts.engine.model.recording;

import org.jspecify.annotations.NullMarked;
