/**
 * How a plugin declares itself and its parameters.
 *
 * <p>All quantities in this API are in µm, nN and s: energies in nN·µm, surface tensions in nN/µm, and stresses in
 * nN/µm² = kPa. x runs right and y down, as in images.
 *
 * <p>Plugins implement the extension points, {@link org.micropotts.api.pattern.Region} and the functional interfaces;
 * later releases add only default methods to those. All other interfaces are views that the host implements, and may gain
 * any method.
 */
@NullMarked
package org.micropotts.api;

import org.jspecify.annotations.NullMarked;
