package org.micropotts.engine.input.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.micropotts.api.InputException;

/** Looks into trees by path, and derives new ones. In a path, dots separate keys and the indices of lists, from 0. */
public final class Trees {
    private static final String TYPE = "type";

    private Trees() {}

    /** A path one level further down. */
    public static String child(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }

    /** The levels of a path; {@code add[0].radius} is {@code add.0.radius}. */
    public static List<String> levels(String path) {
        return List.of(path.replace("[", ".").replace("]", "").split("\\.", -1));
    }

    /** The value at a path. */
    public static Optional<Node> find(Node root, String path) {
        Optional<Node> node = Optional.of(root);
        for (String level : levels(path)) {
            node = node.isEmpty() ? node : step(node.get(), level);
        }
        return node;
    }

    /** Where the value at a path was written, or else the deepest level above it. */
    public static Location locate(Node root, String path) {
        Node node = root;
        for (String level : levels(path)) {
            Optional<Node> next = step(node, level);
            if (next.isEmpty()) {
                break;
            }
            node = next.get();
        }
        return node.location();
    }

    /**
     * Lays one tree over another. Mappings merge key by key, {@code on} or a blank leaves a mapping as it is,
     * and anything else replaces what was there. Where
     * {@code type} changes, the inherited keys become {@link Node.Mapping#leftovers() leftovers}.
     */
    public static Node merge(Node base, Node over) {
        if (base instanceof Node.Mapping && (over.isOn() || over.isBlank())) {
            return base;
        }
        return base instanceof Node.Mapping below && over instanceof Node.Mapping above ? merge(below, above) : over;
    }

    /** As {@link #merge(Node, Node)}. */
    public static Node.Mapping merge(Node.Mapping base, Node.Mapping over) {
        boolean retyped = base.get(TYPE).orElse(null) instanceof Node.Scalar before
                && over.get(TYPE).orElse(null) instanceof Node.Scalar after
                && !Names.same(before.text(), after.text());
        Set<String> leftovers = new HashSet<>(retyped ? base.entries().keySet() : base.leftovers());
        Map<String, Node> merged = new LinkedHashMap<>(base.entries());
        Map<String, String> spellings = new HashMap<>();
        for (String key : merged.keySet()) {
            spellings.put(Names.folded(key), key);
        }
        for (Map.Entry<String, Node> entry : over.entries().entrySet()) {
            String typed = entry.getKey();
            String inherited = spellings.getOrDefault(Names.folded(typed), typed);
            String key = merged.containsKey(typed) || over.entries().containsKey(inherited) ? typed : inherited;
            Node below = merged.get(key);
            merged.put(key, below == null ? entry.getValue() : merge(below, entry.getValue()));
            leftovers.remove(key);
            if (below != null
                    && entry.getValue().isOff()
                    && (!below.isOff() || base.leftovers().contains(key))) {
                leftovers.add(key);
            }
        }
        leftovers.addAll(over.leftovers());
        return new Node.Mapping(merged, leftovers, retyped ? over.location() : base.location());
    }

    /**
     * Replaces the value at a path, making the levels that are missing.
     *
     * @throws InputException if the path names no item of a list
     */
    public static Node put(Node root, List<String> levels, Node value) {
        if (levels.isEmpty()) {
            return root instanceof Node.Mapping && value.isOn() ? root : value;
        }
        String level = levels.get(0);
        List<String> rest = levels.subList(1, levels.size());
        if (root instanceof Node.Sequence list) {
            Node item = step(list, level)
                    .orElseThrow(() -> new InputException(
                            "expected an index from 0 to " + (list.items().size() - 1) + ", found '" + level + "'"));
            List<Node> items = new ArrayList<>(list.items());
            items.set(Integer.parseInt(level), put(item, rest, value));
            return new Node.Sequence(items, list.location());
        }
        Node.Mapping mapping = root instanceof Node.Mapping present ? present : Node.Mapping.empty(value.location());
        if (rest.isEmpty() && (Names.same(level, TYPE) || value.isOff())) {
            return merge(mapping, new Node.Mapping(Map.of(level, value), value.location()));
        }
        Node present = mapping.get(level).orElse(new Node.Scalar("", false, value.location()));
        return mapping.with(level, put(present, rest, value));
    }

    /** A copy in which each scalar is replaced by what the function gives for it. */
    public static Node mapScalars(Node root, UnaryOperator<Node.Scalar> change) {
        if (root instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(item -> mapScalars(item, change)).toList(), list.location());
        }
        if (root instanceof Node.Mapping mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, mapScalars(value, change)));
            return new Node.Mapping(entries, mapping.leftovers(), mapping.location());
        }
        return change.apply((Node.Scalar) root);
    }

    /** A copy that can be written and read again: of the leftovers, only those at paths that are in use remain. */
    public static Node withoutLeftovers(Node root, Predicate<String> inUse) {
        if (!(root instanceof Node.Mapping mapping)) {
            return root;
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, value) -> {
            if (!mapping.leftovers().contains(key) || inUse.test(key)) {
                entries.put(key, withoutLeftovers(value, path -> inUse.test(child(key, path))));
            }
        });
        return new Node.Mapping(entries, mapping.location());
    }

    private static Optional<Node> step(Node node, String level) {
        if (node instanceof Node.Sequence list
                && level.matches("\\d{1,8}")
                && Integer.parseInt(level) < list.items().size()) {
            return Optional.of(list.items().get(Integer.parseInt(level)));
        }
        return node instanceof Node.Mapping mapping ? mapping.get(level) : Optional.empty();
    }
}
