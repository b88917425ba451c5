package org.micropotts.app.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.pattern.Rotation;

/**
 * A parameter in words.
 *
 * @param key with those of the groups that hold it, such as {@code add[].circle.radius}
 * @param value what may be written
 * @param byDefault the default if there is one, or else {@code required} or {@code optional}
 */
public record ParameterRow(String key, String value, boolean hasDefault, String byDefault, String meaning) {
    /** The rows of a plugin, with the key that all patterns share. */
    public static List<ParameterRow> of(PluginType plugin) {
        List<ParameterRow> rows = new ArrayList<>(of(plugin.type()));
        if (plugin.kind() == PluginKind.PATTERN) {
            rows.addAll(of(Rotation.class));
        }
        return rows;
    }

    /** The rows of a record. The parts of a group are given where it first occurs. */
    public static List<ParameterRow> of(Class<?> record) {
        List<ParameterRow> rows = new ArrayList<>();
        addParts(new ValueType.Group(record), "", new HashSet<>(), rows);
        return rows;
    }

    /** How a scenario names a plugin, with its required parameters. */
    public static String usage(PluginType plugin) {
        StringJoiner keys = new StringJoiner(", ", "{", "}");
        if (!plugin.kind().keyed()) {
            keys.add("type: " + plugin.name());
        }
        for (Parameter parameter : plugin.parameters()) {
            if (parameter.required()) {
                keys.add(parameter.key() + ": ...");
            }
        }
        return plugin.kind().section() + ":" + (plugin.kind().keyed() ? "\n  " + plugin.name() + ": " : " ") + keys;
    }

    private static void addParts(ValueType type, String path, Set<ValueType> seen, List<ParameterRow> rows) {
        if (type instanceof ValueType.ListOf list) {
            addParts(list.item(), path + "[]", seen, rows);
        } else if (type instanceof ValueType.MapOf map) {
            addParts(map.value(), path + ".NAME", seen, rows);
        } else if (type instanceof ValueType.Group group && seen.add(group)) {
            for (Parameter parameter : group.parameters()) {
                String key = Trees.child(path, parameter.key());
                rows.add(of(key, parameter));
                addParts(parameter.type(), key, seen, rows);
            }
        }
    }

    private static ParameterRow of(String key, Parameter parameter) {
        String given = parameter.declared().defaultValue();
        return new ParameterRow(
                key,
                parameter.expectation() + (parameter.range().isEmpty() ? "" : ", " + parameter.range()),
                !given.isEmpty(),
                !given.isEmpty() ? given : parameter.required() ? "required" : "optional",
                parameter.declared().description());
    }
}
