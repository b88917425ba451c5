package org.micropotts.engine.host.plugin;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginManager;

/** Loads one plugin jar and its libraries, which it prefers to those of the host. */
final class JarClassLoader extends PluginClassLoader {
    private static final String SERVICES = "META-INF/services/";

    JarClassLoader(PluginManager manager, PluginDescriptor descriptor) {
        super(manager, descriptor, JarClassLoader.class.getClassLoader());
    }

    /** Hides the host's providers of a service that the plugin has its own copy of: they implement the host's copy. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        boolean ownService = name.startsWith(SERVICES)
                && findResource(name.substring(SERVICES.length()).replace('.', '/') + ".class") != null;
        return ownService ? findResources(name) : super.getResources(name);
    }
}
