/** What users type and bring: text, images, YAML, units and parameters. */
@NullMarked
package org.micropotts.engine.input;

import org.jspecify.annotations.NullMarked;
