package org.micropotts.app.serve.bench;

import java.util.Map;

/**
 * What a new tab starts with.
 *
 * @param files those that the text may name
 */
public record InitialScenario(String text, Map<String, byte[]> files) {}
