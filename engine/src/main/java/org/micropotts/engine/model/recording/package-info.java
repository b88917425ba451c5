/** What a run records as it goes: the series and the frames of a movie. */
@NullMarked
package org.micropotts.engine.model.recording;

import org.jspecify.annotations.NullMarked;
