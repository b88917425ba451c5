package org.micropotts.app.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.plugin.Plugins;
import picocli.CommandLine.Option;

/** {@code --plugins}, for each command that uses plugins. */
final class PluginOptions {
    static final String VARIABLE = "MICROPOTTS_PLUGINS";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Also load the plugin jars in DIR, as does the variable " + VARIABLE + ".")
    List<Path> named = new ArrayList<>();

    /** The places that the user named, in the environment and on the command line. */
    List<Path> places(Console console) {
        List<Path> places = new ArrayList<>();
        for (String entry : console.environment().getOrDefault(VARIABLE, "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                Path place = console.resolve(Path.of(entry));
                if (!Files.exists(place)) {
                    throw new InputException("there is no plugin folder " + entry + ", which " + VARIABLE + " names");
                }
                places.add(place);
            }
        }
        for (Path place : named) {
            places.add(console.resolve(place));
        }
        return places;
    }

    /** Loads the built-in plugins and those of the user. */
    Plugins load(Console console) {
        return Plugins.load(Installation.plugins(), places(console));
    }
}
