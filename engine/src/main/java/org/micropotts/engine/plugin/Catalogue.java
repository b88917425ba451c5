package org.micropotts.engine.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.micropotts.api.InputException;
import org.micropotts.engine.yaml.Names;

/** The plugin classes in the jars, each loaded when it is first needed. It gathers the faults of all jars. */
final class Catalogue {
    private static final String OWN_CLASSES = "org.micropotts.";

    /** A plugin class that is not loaded yet. */
    private static final class Entry {
        final String className;
        final PluginJar jar;

        Entry(String className, PluginJar jar) {
            this.className = className;
            this.jar = jar;
        }
    }

    private final JarManager manager = new JarManager();
    private final Set<Path> seen = new HashSet<>();
    private final List<Entry> pending = new ArrayList<>();
    private final Map<String, PluginType> loaded = new TreeMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    /** Reads the jars of one folder. Those that another one there names as its libraries are no plugins. */
    void add(List<Path> paths, boolean installed) {
        List<JarContents> jars = new ArrayList<>();
        Set<Path> libraries = new HashSet<>();
        for (Path path : paths) {
            try {
                if (seen.add(path)) {
                    JarContents jar = JarContents.read(path);
                    libraries.addAll(installed && isOwn(jar) ? List.of() : jar.libraries());
                    jars.add(jar);
                }
            } catch (InputException fault) {
                refuse(path, fault);
            }
        }
        for (JarContents jar : jars) {
            try {
                if (!libraries.contains(jar.path())) {
                    enter(jar, installed && isOwn(jar));
                }
            } catch (InputException fault) {
                refuse(jar.path(), fault);
            }
        }
    }

    /** Throws the faults of the jars. Only an installation as it was shipped is known to need no loading for that. */
    void verify() {
        Set<String> classes = new HashSet<>();
        for (Entry entry : pending) {
            if (!entry.jar.builtIn() || !classes.add(entry.className)) {
                all();
                break;
            }
        }
        throwIfFaulty();
    }

    synchronized List<PluginType> all() {
        for (Entry entry : List.copyOf(pending)) {
            load(entry);
        }
        throwIfFaulty();
        return List.copyOf(loaded.values());
    }

    /** Tries the classes that are called after the name before it loads all the others. */
    synchronized Optional<PluginType> find(PluginKind kind, String name) {
        String key = keyOf(kind, name);
        String folded = Names.folded(name);
        for (Entry entry : List.copyOf(pending)) {
            String simpleName = entry.className.substring(entry.className.lastIndexOf('.') + 1);
            if (!loaded.containsKey(key) && Names.folded(simpleName).contains(folded)) {
                load(entry);
            }
        }
        if (!loaded.containsKey(key)) {
            all();
        }
        throwIfFaulty();
        return Optional.ofNullable(loaded.get(key));
    }

    private static boolean isOwn(JarContents jar) {
        for (String className : jar.extensions()) {
            if (!className.startsWith(OWN_CLASSES)) {
                return false;
            }
        }
        return true;
    }

    private void enter(JarContents contents, boolean builtIn) {
        contents.requireLoadable(builtIn);
        PluginJar jar = new PluginJar(
                contents.path(), contents.attribute("Plugin-Id"), contents.attribute("Plugin-Version"), builtIn);
        for (String className : contents.extensions()) {
            pending.add(new Entry(className, jar));
        }
    }

    private void load(Entry entry) {
        pending.remove(entry);
        try {
            PluginType plugin = Declarations.read(entry.className, manager.loaderOf(entry.jar), entry.jar);
            PluginType other = loaded.putIfAbsent(keyOf(plugin.kind(), plugin.name()), plugin);
            if (other != null) {
                throw new InputException(
                        "two plugins have one name: the " + plugin.kind().noun() + " '" + plugin.name()
                                + "' is also in " + other.jar().path() + "; rename one, or remove its jar");
            }
        } catch (InputException fault) {
            refuse(entry.jar.path(), fault);
        }
    }

    private static String keyOf(PluginKind kind, String name) {
        return kind.name() + " " + Names.folded(name);
    }

    private void refuse(Path jar, InputException fault) {
        faults.add("plugin " + jar + ": " + fault.getMessage());
    }

    private void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n", faults));
        }
    }
}
