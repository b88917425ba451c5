package org.micropotts.engine.input.yaml;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;

/** Writes a tree so that {@link YamlReader} reads the same texts back. */
public final class YamlWriter {
    private static final int LONG_LINE = 160;

    private YamlWriter() {}

    /** The tree as a document, with innermost lists and mappings on one line each. */
    public static String write(Node root) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        StringWriter text = new StringWriter();
        Emitter emitter = new Emitter(text, options);
        try {
            emitter.emit(new StreamStartEvent(null, null));
            emitter.emit(new DocumentStartEvent(null, null, false, null, null));
            emit(root, true, emitter);
            emitter.emit(new DocumentEndEvent(null, null, false));
            emitter.emit(new StreamEndEvent(null, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A value on one line for people, without quotes. Long lists are cut short. */
    public static String line(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        StringJoiner line =
                node instanceof Node.Sequence ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, value) -> line.add(key + ": " + line(value)));
        } else {
            for (Node item : ((Node.Sequence) node).items()) {
                if (line.length() > LONG_LINE) {
                    return line.add("...").toString();
                }
                line.add(line(item));
            }
        }
        return line.toString();
    }

    private static void emit(Node node, boolean top, Emitter emitter) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            FlowStyle style = !top && isFlat(mapping.entries().values()) ? FlowStyle.FLOW : FlowStyle.BLOCK;
            emitter.emit(new MappingStartEvent(null, null, true, null, null, style));
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                emit(entry.getKey(), entry.getKey().equals("<<"), emitter);
                emit(entry.getValue(), false, emitter);
            }
            emitter.emit(new MappingEndEvent(null, null));
        } else if (node instanceof Node.Sequence list) {
            FlowStyle style = isFlat(list.items()) ? FlowStyle.FLOW : FlowStyle.BLOCK;
            emitter.emit(new SequenceStartEvent(null, null, true, null, null, style));
            for (Node item : list.items()) {
                emit(item, false, emitter);
            }
            emitter.emit(new SequenceEndEvent(null, null));
        } else if (node instanceof Node.Scalar scalar) {
            emit(scalar.isNull() ? "null" : scalar.text(), scalar.quoted(), emitter);
        }
    }

    private static void emit(String text, boolean quoted, Emitter emitter) throws IOException {
        ScalarStyle style = quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
        emitter.emit(new ScalarEvent(null, null, new ImplicitTuple(true, true), text, null, null, style));
    }

    private static boolean isFlat(Collection<Node> nodes) {
        return nodes.stream()
                .allMatch(node ->
                        node instanceof Node.Scalar || (node instanceof Node.Sequence list && isFlat(list.items())));
    }
}
