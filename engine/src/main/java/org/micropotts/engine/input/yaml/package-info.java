/** YAML as an immutable tree of texts that know where they were written, and the faults found in it. */
@NullMarked
package org.micropotts.engine.input.yaml;

import org.jspecify.annotations.NullMarked;
