package org.micropotts.engine.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.micropotts.api.InputException;
import org.micropotts.engine.yaml.Names;

/** One pass over the plugin jars, which gathers the faults of all of them. */
final class Loading {
    private final JarManager manager = new JarManager();
    private final Set<Path> seen = new HashSet<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, PluginType> byKindAndName = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Loads the jars of one folder. Those that another one there names as its libraries are no plugins. */
    void add(List<Path> paths, boolean builtIn) {
        List<JarContents> jars = new ArrayList<>();
        Set<Path> libraries = new HashSet<>();
        for (Path path : paths) {
            try {
                if (seen.add(path)) {
                    JarContents jar = JarContents.read(path);
                    libraries.addAll(builtIn ? List.of() : jar.libraries());
                    jars.add(jar);
                }
            } catch (InputException fault) {
                refuse(path, fault);
            }
        }
        for (JarContents jar : jars) {
            try {
                if (!libraries.contains(jar.path())) {
                    load(jar, builtIn);
                }
            } catch (InputException fault) {
                refuse(jar.path(), fault);
            }
        }
    }

    List<PluginType> finish() {
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n", faults));
        }
        return new ArrayList<>(byKindAndName.values());
    }

    private void load(JarContents contents, boolean builtIn) {
        contents.requireLoadable(builtIn);
        String id = contents.attribute("Plugin-Id");
        String version = contents.attribute("Plugin-Version");
        PluginJar jar = new PluginJar(contents.path(), id, version, builtIn);
        // PF4J wants ids to differ. What matters to users is that the plugins' names do.
        ClassLoader loader = manager.start(
                ids.add(id) ? jar : new PluginJar(jar.path(), jar.path().toString(), version, builtIn));
        for (String className : contents.extensions()) {
            PluginType plugin = Declarations.read(className, loader, jar);
            PluginType other = byKindAndName.putIfAbsent(plugin.kind().name() + Names.folded(plugin.name()), plugin);
            if (other != null) {
                throw new InputException(
                        "two plugins have one name: the " + plugin.kind().noun() + " '" + plugin.name()
                                + "' is also in " + other.jar().path() + "; rename one, or remove its jar");
            }
        }
    }

    private void refuse(Path jar, InputException fault) {
        faults.add("plugin " + jar + ": " + fault.getMessage());
    }
}
