package org.micropotts.engine.host.scenario;

import java.util.Map;
import java.util.Optional;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;

/** The bound parameters of a {@link Scenario}, before its model is assembled. */
public record Draft(
        Node.Mapping written,
        Map<String, Setting> settings,
        Map<String, PluginType> plugins,
        Map<String, Output> outputs) {

    /** The parameter at a path in any spelling. */
    public Optional<Setting> setting(String path) {
        return find(settings, path);
    }

    static Optional<Setting> find(Map<String, Setting> settings, String path) {
        return Names.match(String.join(".", Trees.levels(path)), settings.keySet())
                .map(settings::get);
    }
}
