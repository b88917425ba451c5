package org.micropotts.engine.input.yaml;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A YAML value. The value of a key has the key's line as its location. */
public sealed interface Node {
    Location location();

    /** What this is, in a message. */
    String describe();

    /** Whether nothing, {@code null} or {@code ~} was written. */
    default boolean isNull() {
        return false;
    }

    /** Whether nothing at all was written. */
    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.isNull() && scalar.text().isEmpty();
    }

    /** Whether {@code off}, {@code false} or {@code no} was written. */
    default boolean isOff() {
        return false;
    }

    /** Whether {@code on}, {@code true} or {@code yes} was written. */
    default boolean isOn() {
        return false;
    }

    /**
     * A text as it was typed. Only the parameter that receives it decides whether it is a number.
     *
     * @param quoted whether quotes mark it as text, so that it is neither null nor a switch. Only {@code "on"} and
     *     {@code "off"} stay switches, since programs that write YAML or JSON must quote them.
     */
    record Scalar(String text, boolean quoted, Location location) implements Node {
        /** A value that the program supplies, and no user typed. */
        public static Scalar of(String text) {
            return new Scalar(text, false, Location.NOWHERE);
        }

        @Override
        public String describe() {
            return isNull() ? "nothing" : "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
        }

        @Override
        public boolean isNull() {
            return isWord("~", "null") || (text.isEmpty() && !quoted);
        }

        @Override
        public boolean isOff() {
            return text.equalsIgnoreCase("off") || isWord("false", "no");
        }

        @Override
        public boolean isOn() {
            return text.equalsIgnoreCase("on") || isWord("true", "yes");
        }

        private boolean isWord(String one, String other) {
            return !quoted && (text.equalsIgnoreCase(one) || text.equalsIgnoreCase(other));
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Location location) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public String describe() {
            return "a list of " + items.size();
        }
    }

    /**
     * Keys as they were typed, with their values, in order.
     *
     * @param leftovers keys that need not be valid here: those inherited from a plugin of another type, and those whose
     *     inherited value was switched off
     */
    record Mapping(Map<String, Node> entries, Set<String> leftovers, Location location) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
            leftovers = Set.copyOf(leftovers);
        }

        public Mapping(Map<String, Node> entries, Location location) {
            this(entries, Set.of(), location);
        }

        /** A mapping without keys. */
        public static Mapping empty(Location location) {
            return new Mapping(Map.of(), location);
        }

        /** The value of a key in any of its {@link Names#same spellings}. */
        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(spelling(key)));
        }

        /** A copy in which the key, in any of its spellings, has the value. */
        public Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(spelling(key), value);
            Set<String> left = new HashSet<>(leftovers);
            left.remove(spelling(key));
            return new Mapping(changed, left, location);
        }

        /** A copy without the key, in any of its spellings. */
        public Mapping without(String key) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.remove(spelling(key));
            return new Mapping(changed, leftovers, location);
        }

        String spelling(String key) {
            return Names.match(key, entries.keySet()).orElse(key);
        }

        @Override
        public String describe() {
            return entries.isEmpty() ? "{}" : "keys with values";
        }
    }
}
