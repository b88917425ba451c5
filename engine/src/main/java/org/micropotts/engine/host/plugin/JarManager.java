package org.micropotts.engine.host.plugin;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.micropotts.api.InputException;
import org.pf4j.DefaultPluginDescriptor;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginStatusProvider;
import org.pf4j.RuntimeMode;

/** PF4J's manager, which gives each jar its own class loader. It loads the jars that it is handed and no others. */
final class JarManager extends JarPluginManager {
    private final Map<Path, PluginDescriptor> descriptors = new HashMap<>();

    JarManager() {
        super(Path.of("."));
    }

    /** The class loader of a jar, which is loaded and started on the first call. */
    synchronized ClassLoader loaderOf(PluginJar jar) {
        // PF4J wants ids to differ. What matters to users is that the plugins' names do.
        String id = jar.path().toString();
        if (getPlugin(id) != null) {
            return getPluginClassLoader(id);
        }
        descriptors.put(
                jar.path(),
                new DefaultPluginDescriptor(id, "", org.pf4j.Plugin.class.getName(), jar.version(), "*", "", ""));
        try {
            loadPlugin(jar.path());
            if (startPlugin(id) != PluginState.STARTED) {
                throw new InputException("it did not start: " + getPlugin(id).getFailedException());
            }
            return getPluginClassLoader(id);
        } catch (PluginRuntimeException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public RuntimeMode getRuntimeMode() {
        return RuntimeMode.DEPLOYMENT;
    }

    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
        return new PluginDescriptorFinder() {
            @Override
            public boolean isApplicable(Path path) {
                return descriptors.containsKey(path);
            }

            @Override
            public PluginDescriptor find(Path path) {
                return Objects.requireNonNull(descriptors.get(path));
            }
        };
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            protected PluginClassLoader createPluginClassLoader(Path path, PluginDescriptor descriptor) {
                return new JarClassLoader(pluginManager, descriptor);
            }
        };
    }

    /** PF4J's own would obey an enabled.txt or disabled.txt in the working folder. */
    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new PluginStatusProvider() {
            @Override
            public boolean isPluginDisabled(String id) {
                return false;
            }

            @Override
            public void disablePlugin(String id) {}

            @Override
            public void enablePlugin(String id) {}
        };
    }
}
