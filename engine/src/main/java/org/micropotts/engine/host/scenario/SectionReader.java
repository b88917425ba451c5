package org.micropotts.engine.host.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.wiring.PatternModule;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.model.pattern.Rotation;

/** Binds the sections of one document, and keeps their clean form with every default filled in. */
final class SectionReader {
    private static final String TYPE = "type";

    private final ScenarioDocument document;
    private final Plugins plugins;
    private final Faults faults;
    private final Binder binder;
    private final Map<String, Node> written = new LinkedHashMap<>();
    private final Map<String, PluginType> used = new LinkedHashMap<>();

    SectionReader(ScenarioDocument document, Plugins plugins, Faults faults) {
        this.document = document;
        this.plugins = plugins;
        this.faults = faults;
        this.binder = document.binder(faults);
    }

    Binder binder() {
        return binder;
    }

    Node.Mapping written() {
        return new Node.Mapping(written, document.root().location());
    }

    /** The plugins that were bound, by path. */
    Map<String, PluginType> used() {
        return used;
    }

    <T> Optional<T> settings(Class<T> type, String key) {
        return binder.bind(type, section(key), key).map(bound -> kept(key, bound));
    }

    private <T> T kept(String key, Bound<T> bound) {
        written.put(key, bound.written());
        return bound.value();
    }

    Optional<PatternModule> pattern() {
        String key = PluginKind.PATTERN.section();
        Node node = section(key);
        Optional<Bound<Pattern>> pattern = plugin(PluginKind.PATTERN, Pattern.class, node, key, null, "rotate");
        Node.Mapping turn = Node.Mapping.empty(node.location());
        if (node instanceof Node.Mapping mapping && mapping.get("rotate").isPresent()) {
            turn = turn.with("rotate", mapping.get("rotate").get());
        }
        Optional<Bound<Rotation>> rotation = binder.bind(Rotation.class, turn, key);
        if (pattern.isEmpty() || rotation.isEmpty()) {
            return Optional.empty();
        }
        written.put(key, Trees.merge(pattern.get().written(), rotation.get().written()));
        return Optional.of(
                new PatternModule(pattern.get().value(), rotation.get().value()));
    }

    /** The plugin of a section that holds one. */
    <T> Optional<T> single(PluginKind kind, Class<T> point, String defaultType) {
        String key = kind.section();
        return plugin(kind, point, section(key), key, defaultType).map(bound -> kept(key, bound));
    }

    /** The plugins of a section that holds several, by key; nothing if one of them cannot be made. */
    <T> Optional<Map<String, Bound<T>>> keyed(PluginKind kind, Class<T> point, Node section) {
        return keyed(kind, point, section, kind.section());
    }

    /** The energy terms at a path, by key; each supplier makes a new instance. */
    Optional<Map<String, Supplier<EnergyTerm>>> terms(Node section, String path) {
        Optional<Map<String, Bound<EnergyTerm>>> bound = keyed(PluginKind.ENERGY, EnergyTerm.class, section, path);
        if (bound.filter(Map::isEmpty).isPresent()) {
            faults.add(section.location(), path, "expected at least one term");
            return Optional.empty();
        }
        Map<String, Supplier<EnergyTerm>> terms = new LinkedHashMap<>();
        bound.orElse(Map.of()).forEach((key, term) -> terms.put(key, term.fresh()));
        return bound.map(complete -> terms);
    }

    void write(String key, Node clean) {
        written.put(key, clean);
    }

    /** Only a section at the top is written. */
    private <T> Optional<Map<String, Bound<T>>> keyed(PluginKind kind, Class<T> point, Node section, String at) {
        if (!(section instanceof Node.Mapping mapping)) {
            faults.add(
                    section.location(),
                    at,
                    "expected a key for each " + kind.noun() + ", as in 'NAME: {...}', found " + section.describe());
            return Optional.empty();
        }
        Map<String, Bound<T>> instances = new LinkedHashMap<>();
        Map<String, Node> clean = new LinkedHashMap<>();
        Map<String, Node> seen = new HashMap<>();
        boolean complete = true;
        for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
            Node node = entry.getValue();
            Optional<PluginType> namesake = plugins.find(kind, entry.getKey());
            String key = namesake.isPresent() ? namesake.get().name() : entry.getKey();
            String path = Trees.child(at, key);
            Node earlier = seen.putIfAbsent(Names.folded(key), node);
            if (earlier != null) {
                faults.add(node.location(), path, YamlReader.duplicate(earlier));
            } else if (key.isEmpty() || key.contains(".") || key.contains("[")) {
                faults.add(
                        node.location(), path, "expected a name without '.' and '['; parameters go in {...} after it");
                complete = false;
            } else if (node.isOff()) {
                // A misspelt name would leave the term on in silence.
                if (namesake.isEmpty() && !mapping.leftovers().contains(entry.getKey())) {
                    typeOf(kind, node, path, key);
                }
            } else {
                Optional<Bound<T>> bound = plugin(kind, point, node, path, key);
                complete &= bound.isPresent();
                if (bound.isPresent()) {
                    instances.put(key, bound.get());
                    Node.Mapping values = bound.get().written();
                    boolean named =
                            Objects.requireNonNull(used.get(path)).name().equals(key);
                    clean.put(key, named ? values.without(TYPE) : values);
                }
            }
        }
        if (at.equals(kind.section())) {
            written.put(at, new Node.Mapping(clean, section.location()));
        }
        return complete ? Optional.of(instances) : Optional.empty();
    }

    /** Records that a key of a section is off, where leaving it out would bring it back. */
    void writeOff(PluginKind kind, String key) {
        if (written.get(kind.section()) instanceof Node.Mapping section
                && section.get(key).isEmpty()) {
            written.put(kind.section(), section.with(key, Node.Scalar.of("off")));
        }
    }

    private Node section(String key) {
        return document.section(key).orElse(Node.Mapping.empty(document.root().location()));
    }

    private <T> Optional<Bound<T>> plugin(
            PluginKind kind, Class<T> point, Node node, String path, @Nullable String defaultType, String... shared) {
        PluginType type = typeOf(kind, node, path, defaultType);
        if (type == null) {
            return Optional.empty();
        }
        List<String> others = new ArrayList<>(List.of(shared));
        others.add(TYPE);
        Optional<? extends Bound<? extends T>> found = binder.bind(type.type().asSubclass(point), node, path, others);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        used.put(path, type);
        Bound<? extends T> bound = found.get();
        Node.Mapping typed = new Node.Mapping(Map.of(TYPE, Node.Scalar.of(type.name())), node.location());
        return Optional.of(new Bound<>(bound.value(), Trees.merge(typed, bound.written()), bound.fresh()::get));
    }

    private @Nullable PluginType typeOf(PluginKind kind, Node node, String path, @Nullable String defaultType) {
        Node given = node instanceof Node.Mapping mapping ? mapping.get(TYPE).orElse(null) : null;
        try {
            if (given instanceof Node.Scalar name && !name.isNull()) {
                return plugins.get(kind, name.text());
            }
            if (given == null && defaultType != null) {
                return plugins.get(kind, defaultType);
            }
            String names = plugins.of(kind).stream().map(PluginType::name).collect(Collectors.joining(", "));
            throw new InputException("expected a type, one of " + names);
        } catch (InputException e) {
            faults.add(
                    given == null ? node.location() : given.location(),
                    given == null ? path : Trees.child(path, TYPE),
                    String.valueOf(e.getMessage()));
            return null;
        }
    }
}
