package org.micropotts.engine.input.parameter;

import org.micropotts.engine.input.yaml.Node;

/**
 * A value that was read.
 *
 * @param written the value as it is written back: canonical, and in the declared unit
 */
record Value(Object object, Node written) {}
