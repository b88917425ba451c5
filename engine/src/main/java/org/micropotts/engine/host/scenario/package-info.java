/** From a scenario's text to a checked scenario with its assembled model. */
@NullMarked
package org.micropotts.engine.host.scenario;

import org.jspecify.annotations.NullMarked;
