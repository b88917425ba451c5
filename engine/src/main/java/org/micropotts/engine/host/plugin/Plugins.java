package org.micropotts.engine.host.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.yaml.Names;
import org.slf4j.LoggerFactory;

/** The installed plugins. They are trusted code, so only the program and its user say where to look. Thread-safe. */
public final class Plugins {
    static {
        // SLF4J would tell which provider it has loaded, and that a plugin's own copy has none.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        // Naming the provider of PF4J's log spares a search of all jars at start-up. A plugin's own copy of SLF4J would
        // read the same property and fail, so it is set only while ours starts.
        String key = "slf4j.provider";
        if (System.getProperty(key) == null) {
            System.setProperty(key, "org.slf4j.nop.NOPServiceProvider");
            LoggerFactory.getILoggerFactory();
            System.clearProperty(key);
        }
    }

    private final PluginIndex index;

    private Plugins(PluginIndex index) {
        this.index = index;
    }

    /**
     * Reads jars. The classes of the built-in ones are loaded when they are first asked for.
     *
     * @param installed the folder of the built-in jars
     * @param added further folders or jars
     * @throws InputException with a line for each jar that cannot be used
     */
    public static Plugins load(Path installed, List<Path> added) {
        PluginIndex index = new PluginIndex();
        index.add(JarFinder.jarsAt(installed), true);
        for (Path place : added) {
            List<Path> jars = JarFinder.jarsAt(place);
            if (jars.isEmpty() && Files.exists(place.resolve("pom.xml"))) {
                throw new InputException("there is no jar in " + place + "; run 'mvn package' there and name "
                        + place.resolve("target"));
            }
            index.add(jars, false);
        }
        index.verify();
        return new Plugins(index);
    }

    /** Starts PF4J ahead of its first use. */
    public static void warmUp() {
        new JarManager().getPlugins();
    }

    /** All plugins, by kind and name. */
    public List<PluginType> all() {
        return index.all();
    }

    /** The plugins of one kind, by name. */
    public List<PluginType> of(PluginKind kind) {
        return all().stream().filter(type -> type.kind() == kind).toList();
    }

    /** The plugin of a name in any spelling. */
    public Optional<PluginType> find(PluginKind kind, String name) {
        return index.find(kind, name);
    }

    /** As {@link #find}, but throws an {@link InputException} with the nearest name. */
    public PluginType get(PluginKind kind, String name) {
        Optional<PluginType> found = find(kind, name);
        if (found.isPresent()) {
            return found.get();
        }
        List<String> names = of(kind).stream().map(PluginType::name).toList();
        String hint = Names.nearest(name, names).isPresent() ? "" : " (--plugins DIR adds your own)";
        String advice = names.isEmpty() ? "; none is installed" : Names.advice(name, names);
        throw new InputException("unknown " + kind.noun() + " '" + name + "'" + advice + hint);
    }
}
