package org.micropotts.engine.host.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;

/**
 * A plugin that scenarios can name.
 *
 * @param type the record that declares it
 */
public record PluginType(PluginKind kind, String name, String description, Class<?> type, PluginJar jar) {
    public List<Parameter> parameters() {
        return Parameter.of(type);
    }

    /**
     * Makes an instance outside a scenario.
     *
     * @param point the extension point of its kind
     * @param values YAML texts by key; the other parameters take their defaults
     * @throws FaultsException if the values do not suit it; each fault's path is a key
     */
    public <T> T create(Class<T> point, Map<String, String> values) {
        return create(point, values, Location.NOWHERE);
    }

    /** As above, for values that name files, which are found from the location. */
    public <T> T create(Class<T> point, Map<String, String> values, Location location) {
        Map<String, Node> entries = new LinkedHashMap<>();
        values.forEach((key, text) -> entries.put(key, YamlReader.value(text, location)));
        Faults faults = new Faults();
        Optional<? extends Bound<? extends T>> bound = new Binder(faults, new NamedFiles())
                .bind(type.asSubclass(point), new Node.Mapping(entries, Location.NOWHERE), "");
        faults.throwIfAny();
        return bound.orElseThrow().value();
    }

    /** Such as {@code energy term 'line'}, with its jar unless it is built in. */
    public String label() {
        return kind.noun() + " '" + name + "'" + (jar.builtIn() ? "" : " (" + jar.path() + ")");
    }
}
