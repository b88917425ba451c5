/** The whole assembly of a scenario: the Guice modules that bind its parts, and the injector that joins them. */
@NullMarked
package org.micropotts.engine.host.wiring;

import org.jspecify.annotations.NullMarked;
