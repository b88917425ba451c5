package org.micropotts.engine.input.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds a tree from SnakeYAML's events. Scalars stay text, so {@code no}, {@code 010} and {@code 1:30} are never
 * reinterpreted, and no tag makes an object. Faults that leave the tree readable are collected; the others are thrown
 * with those found before.
 */
public final class YamlReader {
    /** The longest text, in bytes. */
    public static final int SIZE_LIMIT = 1 << 20;

    private static final int DEPTH_LIMIT = 32;
    private static final int ALIAS_LIMIT = 100;
    private static final int ALIASED_VALUES_LIMIT = 100_000;

    /** A value that aliases may repeat, with the number of values and of levels in it. */
    private record Anchored(Node node, int size, int height) {}

    private final Parser parser;
    private final String text;
    private final IntFunction<Location> locations;
    private final Faults faults;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int aliases;
    private int aliasedValues;
    private int deepest;

    private YamlReader(String text, IntFunction<Location> locations, Faults faults) {
        this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
        this.text = text;
        this.locations = locations;
        this.faults = faults;
    }

    /** Reads the text of a file. */
    public static Node read(String text, Source source, Faults faults) {
        return new YamlReader(PastedText.mend(text), line -> new Location(source, line), faults).document();
    }

    /** Reads one value, such as that of an option, and gives all its parts one location. */
    public static Node value(String text, Location location) {
        Faults faults = new Faults();
        Node node = new YamlReader(text, line -> location, faults).document();
        faults.throwIfAny();
        return node;
    }

    private Node document() {
        try {
            parser.getEvent();
            Node root = new Node.Scalar("", false, locations.apply(1));
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                Location start = at(parser.getEvent().getStartMark());
                Node next = node("", 0, null);
                parser.getEvent();
                if (root.isNull()) {
                    root = next;
                } else if (!next.isNull()) {
                    throw faults.fatal(start, "", "expected one YAML document, but '---' starts another");
                }
            }
            return root;
        } catch (MarkedYAMLException e) {
            throw faults.fatal(at(SyntaxAdvice.place(e)), "", SyntaxAdvice.explain(e));
        } catch (ReaderException e) {
            int offset = Math.max(0, text.indexOf(e.getCodePoint()));
            int line =
                    1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
            throw faults.fatal(
                    locations.apply(line),
                    "",
                    String.format("expected text, found the control character U+%04X", e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw faults.fatal(locations.apply(0), "", "not valid YAML: " + e.getMessage());
        }
    }

    private Node node(String path, int depth, @Nullable Location ofKey) {
        Event event = parser.getEvent();
        Location location = ofKey != null ? ofKey : at(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return repeat(alias.getAnchor(), path, depth, location);
        }
        int valuesBefore = values++;
        int deepestBefore = deepest;
        deepest = 0;
        reach(depth, location);
        String tag = event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag != null) {
            faults.add(
                    location,
                    path,
                    "expected a plain value; YAML tags such as " + tag.replace("tag:yaml.org,2002:", "!!")
                            + " are not allowed");
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(scalar.getValue(), !scalar.isPlain(), location);
        } else {
            boolean flow = ((CollectionStartEvent) event).isFlow();
            node = event.is(Event.ID.SequenceStart)
                    ? sequence(path, depth, flow, location)
                    : mapping(path, depth, flow, location);
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node repeat(String name, String path, int depth, Location location) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw faults.fatal(
                    location, path, "the alias *" + name + " refers to no complete value &" + name + " before it");
        }
        values += anchored.size();
        aliasedValues += anchored.size();
        if (++aliases > ALIAS_LIMIT || aliasedValues > ALIASED_VALUES_LIMIT) {
            throw faults.fatal(
                    location,
                    path,
                    "too many aliases: the limit is " + ALIAS_LIMIT + ", repeating " + ALIASED_VALUES_LIMIT
                            + " values in all");
        }
        reach(depth + anchored.height(), location);
        return anchored.node();
    }

    private void reach(int depth, Location location) {
        if (depth > DEPTH_LIMIT) {
            throw faults.fatal(location, "", "nesting is deeper than the limit of " + DEPTH_LIMIT + " levels");
        }
        deepest = Math.max(deepest, depth);
    }

    private Node sequence(String path, int depth, boolean flow, Location location) {
        List<Node> items = new ArrayList<>();
        String split = null;
        boolean doubtful = false;
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            Event item = parser.peekEvent();
            items.add(node(Trees.child(path, Integer.toString(items.size())), depth + 1, null));
            if (flow && item instanceof ScalarEvent first && parser.peekEvent() instanceof ScalarEvent second) {
                if (splitByComma(first, second)) {
                    split = first.getValue() + "," + second.getValue();
                    doubtful |= second.getValue().matches("0\\d.*");
                } else {
                    doubtful |= gap(first, second) > 1;
                }
            }
        }
        parser.getEvent();
        // [0,5] is two numbers, as YAML says, but in [0,5, 1] the comma is used in two ways.
        if (split != null && doubtful) {
            faults.add(
                    location,
                    path,
                    "'" + split + "' in a list is ambiguous; write " + split.replace(',', '.') + " for one number or "
                            + split.replace(",", ", ") + " for two");
        }
        return new Node.Sequence(items, location);
    }

    private Node mapping(String path, int depth, boolean flow, Location location) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Node.Mapping inherited = Node.Mapping.empty(location);
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node keyNode = node(path, depth + 1, null);
            if (!(keyNode instanceof Node.Scalar key)) {
                throw faults.fatal(keyNode.location(), path, "expected a name as key, found " + keyNode.describe());
            }
            String name = key.text().replace('\u00a0', ' ').strip();
            Event first = parser.peekEvent();
            Node value = node(Trees.child(path, name), depth + 1, key.location());
            if (flow && first instanceof ScalarEvent whole) {
                value = withDecimals(whole, value);
            }
            Node earlier = entries.get(name);
            if (name.equals("<<") && !key.quoted() && value instanceof Node.Mapping merged) {
                inherited = merged;
            } else if (earlier != null) {
                faults.add(key.location(), Trees.child(path, name), duplicate(earlier));
            } else {
                entries.put(name, value);
            }
        }
        parser.getEvent();
        inherited.entries().forEach(entries::putIfAbsent);
        return new Node.Mapping(entries, location);
    }

    /** The message on a key that repeats the one with the given value. */
    public static String duplicate(Node earlier) {
        int line = earlier.location().line();
        return "duplicate key; expected it once" + (line > 0 ? ", and it is already on line " + line : "");
    }

    /** To YAML, {@code {tension: 0,7 nN}} is a tension of 0 and a key {@code 7 nN} without a value. */
    private Node withDecimals(ScalarEvent whole, Node value) {
        if (!(parser.peekEvent() instanceof ScalarEvent decimals) || !splitByComma(whole, decimals)) {
            return value;
        }
        parser.getEvent();
        String joined = whole.getValue() + "," + decimals.getValue();
        if (!node("", 0, null).isNull()) {
            throw faults.fatal(
                    value.location(), "", "'" + joined + "' is ambiguous; put a space after a comma between keys");
        }
        return new Node.Scalar(joined, false, value.location());
    }

    private static boolean splitByComma(ScalarEvent first, ScalarEvent second) {
        return gap(first, second) == 1
                && first.isPlain()
                && second.isPlain()
                && first.getValue().matches("[-+\u2212]?\\d+")
                && second.getValue().matches("\\d[^.]*");
    }

    private static int gap(Event first, Event second) {
        return second.getStartMark().getIndex() - first.getEndMark().getIndex();
    }

    private Location at(@Nullable Mark mark) {
        return locations.apply(mark == null ? 0 : mark.getLine() + 1);
    }
}
