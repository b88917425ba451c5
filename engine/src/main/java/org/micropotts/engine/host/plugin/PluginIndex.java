package org.micropotts.engine.host.plugin;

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
import org.micropotts.engine.input.yaml.Names;

/** The plugin classes in the jars, each loaded when it is first needed. It gathers the faults of all jars. */
final class PluginIndex {
    private static final String OWN_CLASSES = "org.micropotts.";

    /** The built-in jars do not change while a process runs, so their classes are loaded and compiled only once in it. */
    private static final JarManager BUILT_IN = new JarManager();

    /** A plugin class that is not loaded yet. */
    private static final class PendingClass {
        final String className;
        final PluginJar jar;

        PendingClass(String className, PluginJar jar) {
            this.className = className;
            this.jar = jar;
        }
    }

    private final JarManager manager = new JarManager();
    private final Set<Path> seen = new HashSet<>();
    private final List<PendingClass> pending = new ArrayList<>();
    private final Map<String, PluginType> loaded = new TreeMap<>();

    /** The names that built-in plugins leave to outside ones, which may have had them first. */
    private final Set<String> yielded = new HashSet<>();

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

    /** Throws the faults of the jars. To find them it loads all classes, unless the jars are just the built-in ones. */
    void verify() {
        Set<String> classes = new HashSet<>();
        for (PendingClass entry : pending) {
            if (!entry.jar.builtIn() || !classes.add(entry.className)) {
                all();
                break;
            }
        }
        throwIfFaulty();
    }

    synchronized List<PluginType> all() {
        for (PendingClass entry : List.copyOf(pending)) {
            load(entry);
        }
        throwIfFaulty();
        return List.copyOf(loaded.values());
    }

    /** Loads the classes whose names contain the plugin's first, and the others only if it is not among them. */
    synchronized Optional<PluginType> find(PluginKind kind, String name) {
        String key = keyOf(kind, name);
        String folded = Names.folded(name);
        for (PendingClass entry : List.copyOf(pending)) {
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
        if (builtIn) {
            yielded.addAll(List.of(contents.attribute("Micropotts-Yields").split(" ", -1)));
        }
        PluginJar jar = new PluginJar(
                contents.path(), contents.attribute("Plugin-Id"), contents.attribute("Plugin-Version"), builtIn);
        for (String className : contents.extensions()) {
            pending.add(new PendingClass(className, jar));
        }
    }

    private void load(PendingClass entry) {
        pending.remove(entry);
        try {
            ClassLoader loader = (entry.jar.builtIn() ? BUILT_IN : manager).loaderOf(entry.jar);
            PluginType plugin = PluginReader.read(entry.className, loader, entry.jar);
            PluginType other = loaded.putIfAbsent(keyOf(plugin.kind(), plugin.name()), plugin);
            if (other != null
                    && other.jar().builtIn() != entry.jar.builtIn()
                    && yielded.contains((entry.jar.builtIn() ? plugin : other).name())) {
                loaded.put(keyOf(plugin.kind(), plugin.name()), entry.jar.builtIn() ? other : plugin);
            } else if (other != null) {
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
