package org.micropotts.app.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.output.Json;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.Defaults;
import org.micropotts.engine.host.wiring.KnownSolvers;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.cells.CellsEntry;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.work.design.DesignSettings;
import org.micropotts.engine.work.fit.FitSettings;

/**
 * The JSON Schema (draft 7) of scenarios, for completion in editors. It knows keys and the ranges of bare numbers. It
 * requires no parameter, since a file may inherit any of them; {@code check} has the last word.
 */
public final class ScenarioSchema {
    private static final Map<String, Object> OFF = object("enum", List.of(false, "off"));
    private static final Map<String, Object> ON = object("enum", List.of(true, "on"));
    private static final Map<String, Object> NOTHING = object("type", "null");
    private static final String WITH_UNIT = "^\\s*[-+−]?[.,]?[0-9]";

    private final Plugins plugins;
    private final Map<String, Object> definitions = new TreeMap<>();

    private ScenarioSchema(Plugins plugins) {
        this.plugins = plugins;
    }

    /** The schema as text. */
    public static String of(Plugins plugins, Defaults defaults) {
        return Json.write(new ScenarioSchema(plugins).scenario(defaults));
    }

    /** The sections that describe one model, and that a variant may change. */
    private Map<String, Object> modelSections(Defaults defaults) {
        List<String> solvers =
                KnownSolvers.ALL.all().stream().map(Capabilities::solver).toList();
        Map<String, Object> entry = record(CellsEntry.class);
        Map<String, Object> sections = new LinkedHashMap<>();
        sections.put("solver", anyOf(record(SolverSettings.class), object("enum", solvers), NOTHING));
        sections.put("lattice", anyOf(record(LatticeSettings.class), NOTHING));
        sections.put("pattern", single(PluginKind.PATTERN, null));
        sections.put("cell", anyOf(record(CellSettings.class), NOTHING, OFF));
        sections.put("cells", anyOf(object("type", "integer", "minimum", 1), entry, arrayOf(entry), OFF));
        sections.put("energy", keyed(PluginKind.ENERGY));
        sections.put("update", single(PluginKind.UPDATE, defaults.update()));
        sections.put("run", anyOf(record(RunSettings.class), NOTHING));
        sections.put("gel", anyOf(single(PluginKind.GEL, defaults.gel()), OFF));
        sections.put("measures", anyOf(keyed(PluginKind.MEASURE), NOTHING, OFF));
        sections.put("outputs", anyOf(keyed(PluginKind.OUTPUT), arrayOf(names(PluginKind.OUTPUT)), OFF));
        sections.replaceAll(this::define);
        return sections;
    }

    private Map<String, Object> scenario(Defaults defaults) {
        Map<String, Object> sections = modelSections(defaults);
        Map<String, Object> properties = object(
                "format", object("const", 1, "description", "Version of the scenario format"),
                "extends", object("type", "string", "description", "A scenario whose values this one starts from"));
        properties.putAll(sections);
        properties.put(
                "variants",
                object(
                        "description",
                        "Changes to the scenario by name, each run beside the others",
                        "additionalProperties",
                        anyOf(closed(sections), NOTHING, OFF)));
        properties.put("scan", object("description", "Values by path: a list, or {from, to, steps}"));
        properties.put("replicates", object("description", "Cells for each variant and scanned value", "minimum", 1));
        List<String> kept = List.of("tables", "means", "runs");
        properties.put("keep", object("description", "What a study writes beside its tables", "enum", kept));
        properties.put("fit", anyOf(record(FitSettings.class), OFF));
        properties.put("design", anyOf(record(DesignSettings.class), OFF));
        Map<String, Object> schema =
                object("$schema", "http://json-schema.org/draft-07/schema#", "title", "micropotts scenario");
        schema.putAll(closed(properties));
        schema.put("if", anyOf(requires("extends"), requires("variants"), requires("fit"), requires("design")));
        schema.put("else", requires("pattern", "energy"));
        schema.put("definitions", definitions);
        return schema;
    }

    /** A section that holds one plugin: its name alone, or its keys. */
    private Map<String, Object> single(PluginKind kind, @Nullable String defaultType) {
        Map<String, Object> typed = typed(kind);
        Optional<PluginType> byDefault = defaultType == null ? Optional.empty() : plugins.find(kind, defaultType);
        if (byDefault.isPresent()) {
            // Without a type the keys may be those of an inherited one, so the default's are only offered.
            typed.put("if", requires("type"));
            typed.put("else", anyOf(plugins.of(kind).stream().map(this::plugin).toArray()));
        }
        return anyOf(typed, names(kind));
    }

    /** A section whose keys name plugins, or are the user's own with a type. */
    private Map<String, Object> keyed(PluginKind kind) {
        Map<String, Object> typed = define(kind.section() + ".typed", typed(kind));
        Map<String, Object> own = object("allOf", List.of(requires("type"), typed));
        Map<String, Object> properties = new LinkedHashMap<>();
        for (PluginType plugin : plugins.of(kind)) {
            Map<String, Object> entry = anyOf(plugin(plugin), own, NOTHING, ON, OFF);
            entry.put("description", plugin.description());
            properties.put(plugin.name(), entry);
        }
        Map<String, Object> formula = object("type", "string", "description", "A formula");
        Map<String, Object> others = kind == PluginKind.MEASURE ? anyOf(own, formula, OFF) : anyOf(own, OFF);
        return object("type", "object", "properties", properties, "additionalProperties", others);
    }

    /** Keys that depend on the value of {@code type}. */
    private Map<String, Object> typed(PluginKind kind) {
        List<Object> cases = new ArrayList<>();
        for (PluginType plugin : plugins.of(kind)) {
            Map<String, Object> condition = requires("type");
            condition.put("properties", object("type", object("enum", spellings(plugin))));
            cases.add(object("if", condition, "then", plugin(plugin)));
        }
        Map<String, Object> schema = object("type", "object", "properties", object("type", names(kind)));
        if (!cases.isEmpty()) {
            schema.put("allOf", cases);
        }
        return schema;
    }

    private Map<String, Object> plugin(PluginType plugin) {
        Map<String, Object> properties = object("type", object("enum", spellings(plugin)));
        properties.putAll(properties(plugin.type()));
        if (plugin.kind() == PluginKind.PATTERN) {
            properties.putAll(properties(Rotation.class));
        }
        Map<String, Object> schema = closed(properties);
        schema.put("description", plugin.description());
        return define(plugin.kind().section() + "." + plugin.name(), schema);
    }

    private Map<String, Object> names(PluginKind kind) {
        return object(
                "enum",
                plugins.of(kind).stream()
                        .flatMap(plugin -> spellings(plugin).stream())
                        .toList());
    }

    /** People write the patterns that are named after letters in capitals. */
    private static List<String> spellings(PluginType plugin) {
        String name = plugin.name();
        return Stream.of(name, name.length() == 1 ? name.toUpperCase(Locale.ROOT) : name)
                .distinct()
                .toList();
    }

    private Map<String, Object> record(Class<?> type) {
        return closed(properties(type));
    }

    private Map<String, Object> properties(Class<?> record) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.of(record)) {
            Map<String, Object> value = value(parameter.type(), parameter.declared());
            Map<String, Object> schema = parameter.nullable() ? anyOf(value, NOTHING, OFF) : value;
            schema.put(
                    "description",
                    parameter.declared().description() + " (" + parameter.expectation()
                            + (parameter.required() ? ", required)" : ")"));
            if (!parameter.declared().defaultValue().isEmpty()) {
                schema.put(
                        "default", literal(YamlReader.value(parameter.declared().defaultValue(), Location.NOWHERE)));
            }
            properties.put(parameter.key(), schema);
        }
        return properties;
    }

    private Map<String, Object> value(ValueType type, Param declared) {
        if (type instanceof ValueType.Choice choice) {
            return object("enum", choice.constants().keySet());
        } else if (type instanceof ValueType.Group group) {
            String name = group.type().getName().replace('$', '.');
            // Entered first, since a group may hold itself.
            if (definitions.putIfAbsent(name, object()) == null) {
                definitions.put(name, record(group.type()));
            }
            return object("allOf", List.of(reference(name)));
        } else if (type instanceof ValueType.ListOf list) {
            Map<String, Object> item = value(list.item(), declared);
            return anyOf(arrayOf(item), item);
        } else if (type instanceof ValueType.MapOf map) {
            return object("type", "object", "additionalProperties", anyOf(value(map.value(), declared), OFF));
        }
        return switch ((ValueType.Simple) type) {
            case NUMBER -> number("number", declared);
            case INT, LONG -> number("integer", declared);
            case FLAG -> anyOf(ON, OFF);
            case TEXT -> object("type", List.of("string", "number"));
            case FILE -> object("type", "string");
            case QUANTITY ->
                declared.words().length == 0
                        ? number("number", declared)
                        : anyOf(number("number", declared), object("enum", List.of(declared.words())));
            case POINT -> point(declared);
            case POSITION -> anyOf(point(declared), object("enum", List.of("auto", "random")));
            case NODE -> object();
            case MAPPING -> object("type", "object");
        };
    }

    private static Map<String, Object> point(Param declared) {
        Map<String, Object> number = number("number", declared);
        return anyOf(
                object("type", "array", "items", number, "minItems", 2, "maxItems", 2),
                closed(object("x", number, "y", number)));
    }

    private static Map<String, Object> number(String type, Param declared) {
        Map<String, Object> schema = object("type", List.of(type, "string"), "pattern", WITH_UNIT);
        Map<String, Object> bounds =
                object("minimum", declared.min(), "exclusiveMinimum", declared.above(), "maximum", declared.max());
        bounds.values().removeIf(bound -> Double.isInfinite((Double) bound));
        schema.putAll(bounds);
        return schema;
    }

    private static Object literal(Node node) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(ScenarioSchema::literal).toList();
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> members = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> members.put(key, literal(value)));
            return members;
        }
        String text = ((Node.Scalar) node).text();
        if (node.isOn() || node.isOff()) {
            return node.isOn();
        }
        return text.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?") ? Double.valueOf(text) : text;
    }

    private Map<String, Object> define(String name, Object schema) {
        definitions.put(name, schema);
        return reference(name);
    }

    /** A map that keeps its order, from alternating names and values. */
    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }

    private static Map<String, Object> reference(String name) {
        return object("$ref", "#/definitions/" + name);
    }

    private static Map<String, Object> closed(Map<String, Object> properties) {
        return object("type", "object", "properties", properties, "additionalProperties", false);
    }

    private static Map<String, Object> arrayOf(Object item) {
        return object("type", "array", "items", item);
    }

    private static Map<String, Object> requires(String... keys) {
        return object("required", List.of(keys));
    }

    private static Map<String, Object> anyOf(Object... schemas) {
        return object("anyOf", List.of(schemas));
    }
}
