/** The plugin host: finds jars, loads them through PF4J, and lists what they declare. */
@NullMarked
package org.micropotts.engine.host.plugin;

import org.jspecify.annotations.NullMarked;
