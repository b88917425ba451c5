package org.micropotts.engine.host.plugin;

import java.nio.file.Path;

/**
 * A loaded jar of plugins.
 *
 * @param id its {@code Plugin-Id}
 * @param builtIn whether it belongs to the installation
 */
public record PluginJar(Path path, String id, String version, boolean builtIn) {}
