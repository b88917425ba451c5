/**
 * Fits parameters to measurements. This package reads a fit's settings and writes its results. The work is done by five parts, each
 * of which uses only those before it: {@code alignment}, {@code observation}, {@code misfit}, {@code uncertainty} and {@code search}.
 * The last three know a solver only as a {@code ForwardModel}.
 */
@NullMarked
package org.micropotts.engine.work.fit;

import org.jspecify.annotations.NullMarked;
