/**
 * Numbers of the cell that a scenario adds to its results.
 *
 * @since 1.1
 */
@NullMarked
package org.micropotts.api.measure;

import org.jspecify.annotations.NullMarked;
