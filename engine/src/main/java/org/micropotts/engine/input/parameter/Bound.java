package org.micropotts.engine.input.parameter;

import java.util.function.Supplier;
import org.micropotts.engine.input.yaml.Node;

/**
 * A record that was made from YAML.
 *
 * @param written its parameters with defaults filled in and units converted; binding this gives an equal record
 * @param fresh makes another instance from the same values
 */
public record Bound<T>(T value, Node.Mapping written, Supplier<T> fresh) {}
