/**
 * How a plugin declares itself and its parameters.
 *
 * <p>All quantities in this API are in µm, nN and s: energies in nN·µm, surface tensions in nN/µm, and stresses in
 * nN/µm² = kPa. x runs right and y down, as in images.
 *
 * <p>Plugins implement the extension points. All other interfaces are views that the host implements, and later
 * releases may add methods to them.
 */
@NullMarked
package org.micropotts.api;

import org.jspecify.annotations.NullMarked;
