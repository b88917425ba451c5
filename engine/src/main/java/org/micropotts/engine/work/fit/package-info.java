/** Fits the parameters of a scenario to measured displacements, outlines and arcs. */
@NullMarked
package org.micropotts.engine.work.fit;

import org.jspecify.annotations.NullMarked;
