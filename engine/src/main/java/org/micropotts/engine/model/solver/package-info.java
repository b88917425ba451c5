/** What each solver can do, and the refusals and choices that follow from that. */
@NullMarked
package org.micropotts.engine.model.solver;

import org.jspecify.annotations.NullMarked;
