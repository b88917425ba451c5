package org.micropotts.engine.input.parameter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlReader;

/** Makes records of {@link Param parameters} from YAML. It goes on after a fault, so that all are found at once. */
public final class Binder {
    private final Faults faults;
    private final NamedFiles files;
    private final Map<String, Setting> settings = new LinkedHashMap<>();

    public Binder(Faults faults, NamedFiles files) {
        this.faults = faults;
        this.files = files;
    }

    /**
     * Makes a record.
     *
     * @param node keys with values, or nothing for the defaults
     * @param path the path of the node, for messages
     * @return nothing if faults prevent it. An unknown key is a fault that does not.
     */
    public <T> Optional<Bound<T>> bind(Class<T> type, Node node, String path) {
        return bind(type, node, path, List.of());
    }

    /**
     * Makes a record from a mapping that also has keys of another owner.
     *
     * @param others those keys, which are passed over here
     */
    public <T> Optional<Bound<T>> bind(Class<T> type, Node node, String path, List<String> others) {
        List<Parameter> parameters = Parameter.of(type);
        List<String> keys = new ArrayList<>();
        for (Parameter parameter : parameters) {
            keys.add(parameter.key());
        }
        if (!(node instanceof Node.Mapping) && !node.isNull() && !node.isOn()) {
            String form = keys.isEmpty() ? "{}" : "{" + String.join(": ..., ", keys) + ": ...}";
            faults.add(node.location(), path, "expected " + form + ", found " + node.describe());
            return Optional.empty();
        }
        keys.addAll(others);
        Node.Mapping given = node instanceof Node.Mapping mapping ? mapping : Node.Mapping.empty(node.location());
        Set<String> misspelt = checkKeys(given, keys, path);
        @Nullable Object[] arguments = new Object[parameters.size()];
        Map<String, Node> written = new LinkedHashMap<>();
        boolean complete = true;
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = parameters.get(i);
            String at = Trees.child(path, parameter.key());
            Node source = sourceOf(parameter, given);
            Value value = source == null ? null : value(parameter.type(), parameter, source, at);
            if (value != null) {
                arguments[i] = value.object();
                written.put(parameter.key(), value.written());
            } else if (source != null || misspelt.contains(parameter.key())) {
                complete = false;
            } else if (parameter.nullable()) {
                settings.put(at, new Setting(parameter, null, null));
            } else {
                String meaning = parameter.declared().description();
                faults.add(
                        Trees.locate(given, parameter.key()),
                        at,
                        "missing; expected " + parameter.expectation() + " (" + meaning + ")");
                complete = false;
            }
        }
        return complete ? construct(new Construction<>(type, arguments), given, written, path) : Optional.empty();
    }

    /** The parameters that were bound so far by path, in order, with the parts of groups, lists and maps. */
    public Map<String, Setting> settings() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /**
     * Reports unknown keys, and keys that are given in two spellings.
     *
     * @return the valid keys that the unknown ones seem to mean
     */
    public Set<String> checkKeys(Node.Mapping given, List<String> valid, String path) {
        Set<String> misspelt = new HashSet<>();
        Map<String, Node> seen = new HashMap<>();
        for (Map.Entry<String, Node> entry : given.entries().entrySet()) {
            String typed = entry.getKey();
            Node value = entry.getValue();
            Optional<String> key = Names.match(typed, valid);
            if (key.isPresent()) {
                Node earlier = seen.putIfAbsent(key.get(), value);
                if (earlier != null) {
                    faults.add(value.location(), Trees.child(path, typed), YamlReader.duplicate(earlier));
                }
            } else if (!given.leftovers().contains(typed)) {
                boolean joined = value.isNull() && (typed.contains(":") || typed.contains("="));
                String advice =
                        joined ? "; expected 'key: value', with a space after the colon" : Names.advice(typed, valid);
                faults.add(value.location(), Trees.child(path, typed), "unknown key" + advice);
                Names.nearest(typed, valid).ifPresent(misspelt::add);
            }
        }
        return misspelt;
    }

    private <T> Optional<Bound<T>> construct(
            Supplier<T> construction, Node.Mapping given, Map<String, Node> written, String path) {
        try {
            return Optional.of(
                    new Bound<>(construction.get(), new Node.Mapping(written, given.location()), construction));
        } catch (InputException refusal) {
            faults.add(refusal, given, path);
            return Optional.empty();
        }
    }

    /** What was written for a parameter, or its default. {@code off} unsets an optional value, such as an inherited one. */
    private static @Nullable Node sourceOf(Parameter parameter, Node.Mapping given) {
        Node node = given.get(parameter.key()).orElse(null);
        ValueType type = parameter.type();
        boolean takesWords = type == ValueType.Simple.FLAG
                || type == ValueType.Simple.TEXT
                || type == ValueType.Simple.NODE
                || type instanceof ValueType.Choice;
        // A key with nothing after it is more likely a mistake than a request for the default.
        boolean blank = node != null && node.isBlank() && isSingle(type);
        if (node != null && (blank || !node.isNull()) && !(node.isOff() && parameter.nullable() && !takesWords)) {
            return node;
        }
        String byDefault = parameter.declared().defaultValue();
        return byDefault.isEmpty() ? null : YamlReader.value(byDefault, given.location());
    }

    private static boolean isSingle(ValueType type) {
        return type instanceof ValueType.Choice
                || (type instanceof ValueType.Simple
                        && type != ValueType.Simple.NODE
                        && type != ValueType.Simple.MAPPING);
    }

    private @Nullable Value value(ValueType type, Parameter parameter, Node node, String path) {
        try {
            Value value = read(type, parameter, node, path);
            if (value != null) {
                Parameter declared = new Parameter(parameter.key(), type, parameter.nullable(), parameter.declared());
                settings.put(path, new Setting(declared, value.object(), value.written()));
            }
            return value;
        } catch (InputException fault) {
            faults.add(node.location(), path, String.valueOf(fault.getMessage()));
            return null;
        }
    }

    private @Nullable Value read(ValueType type, Parameter parameter, Node node, String path) {
        if (type instanceof ValueType.Group group) {
            Optional<? extends Bound<?>> bound = bind(group.type(), node, path);
            return bound.isEmpty()
                    ? null
                    : new Value(bound.get().value(), bound.get().written());
        } else if (type instanceof ValueType.ListOf list) {
            return list(list.item(), parameter, node, path);
        } else if (type instanceof ValueType.MapOf map) {
            return map(map, parameter, node, path);
        } else if (type instanceof ValueType.Choice choice) {
            return SimpleValues.choice(choice, parameter, node);
        }
        return SimpleValues.read((ValueType.Simple) type, parameter, node, files);
    }

    private @Nullable Value list(ValueType itemType, Parameter parameter, Node node, String path) {
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
        List<Object> values = new ArrayList<>();
        List<Node> written = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            String at = node instanceof Node.Sequence ? Trees.child(path, Integer.toString(i)) : path;
            Value value = value(itemType, parameter, items.get(i), at);
            if (value != null) {
                values.add(value.object());
                written.add(value.written());
            }
        }
        return values.size() < items.size()
                ? null
                : new Value(List.copyOf(values), new Node.Sequence(written, node.location()));
    }

    private @Nullable Value map(ValueType.MapOf type, Parameter parameter, Node node, String path) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw SimpleValues.unexpected(type, parameter, node);
        }
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Node> written = new LinkedHashMap<>();
        boolean complete = true;
        for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
            if (entry.getValue().isOff() && type.value() != ValueType.Simple.FLAG) {
                continue;
            }
            Value value = value(type.value(), parameter, entry.getValue(), Trees.child(path, entry.getKey()));
            if (value == null) {
                complete = false;
            } else {
                values.put(entry.getKey(), value.object());
                written.put(entry.getKey(), value.written());
            }
        }
        return complete
                ? new Value(Collections.unmodifiableMap(values), new Node.Mapping(written, node.location()))
                : null;
    }
}
