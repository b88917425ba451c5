package org.micropotts.engine.parameter;

import java.util.function.Supplier;
import org.micropotts.engine.yaml.Node;

/**
 * A record that was made from YAML.
 *
 * @param written its parameters with defaults filled in and units converted; binding this gives an equal record
 * @param fresh makes another instance from the same values
 */
public record Bound<T>(T value, Node.Mapping written, Supplier<T> fresh) {}
