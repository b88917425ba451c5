/** The parameters that records declare, and the binding of YAML to them. */
@NullMarked
package org.micropotts.engine.input.parameter;

import org.jspecify.annotations.NullMarked;
