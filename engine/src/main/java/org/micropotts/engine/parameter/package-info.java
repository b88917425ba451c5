/** The parameters that records declare, and the binding of YAML to them. */
@NullMarked
package org.micropotts.engine.parameter;

import org.jspecify.annotations.NullMarked;
