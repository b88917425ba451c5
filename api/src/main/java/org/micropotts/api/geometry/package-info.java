/** Immutable values in the plane of the substrate. Lengths are in µm; x runs right and y down. */
@NullMarked
package org.micropotts.api.geometry;

import org.jspecify.annotations.NullMarked;
