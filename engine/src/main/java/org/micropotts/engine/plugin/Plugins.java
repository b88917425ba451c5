package org.micropotts.engine.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.engine.yaml.Names;

/** The installed plugins. They are trusted code, so only the program and its user say where to look. Thread-safe. */
public final class Plugins {
    private final Catalogue catalogue;

    private Plugins(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /**
     * Reads jars. The classes of the built-in ones are loaded when they are first asked for.
     *
     * @param installed the folder of the built-in jars
     * @param added further folders or jars
     * @throws InputException with a line for each jar that cannot be used
     */
    public static Plugins load(Path installed, List<Path> added) {
        Catalogue catalogue = new Catalogue();
        catalogue.add(JarFinder.jarsAt(installed), true);
        for (Path place : added) {
            List<Path> jars = JarFinder.jarsAt(place);
            if (jars.isEmpty() && Files.exists(place.resolve("pom.xml"))) {
                throw new InputException("there is no jar in " + place + "; run 'mvn package' there and name "
                        + place.resolve("target"));
            }
            catalogue.add(jars, false);
        }
        catalogue.verify();
        return new Plugins(catalogue);
    }

    /** Starts PF4J ahead of its first use. */
    public static void warmUp() {
        new JarManager().getPlugins();
    }

    /** All plugins, by kind and name. */
    public List<PluginType> all() {
        return catalogue.all();
    }

    /** The plugins of one kind, by name. */
    public List<PluginType> of(PluginKind kind) {
        return all().stream().filter(type -> type.kind() == kind).toList();
    }

    /** The plugin of a name in any spelling. */
    public Optional<PluginType> find(PluginKind kind, String name) {
        return catalogue.find(kind, name);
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
