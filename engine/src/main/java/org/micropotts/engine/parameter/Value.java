package org.micropotts.engine.parameter;

import org.micropotts.engine.yaml.Node;

/**
 * A value that was read.
 *
 * @param written its clean spelling
 */
record Value(Object object, Node written) {}
