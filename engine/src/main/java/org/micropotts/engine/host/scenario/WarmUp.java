package org.micropotts.engine.host.scenario;

import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.wiring.Wiring;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.model.settings.LatticeSettings;

/**
 * Starts the libraries that a check needs, on a second core, while the first one reads the arguments. Most of what a
 * short command costs is the first use of each of them.
 */
public final class WarmUp extends Thread {
    private WarmUp() {
        super("warm-up");
        setDaemon(true);
    }

    /** Returns at once. */
    public static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new WarmUp().start();
        }
    }

    @Override
    public void run() {
        Plugins.warmUp();
        Node lattice = YamlReader.value("spacing: 0.15 um", Location.NOWHERE);
        new Binder(new Faults(), new NamedFiles()).bind(LatticeSettings.class, lattice, "");
        Wiring.warmUp();
    }
}
