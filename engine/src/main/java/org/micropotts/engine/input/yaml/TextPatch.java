package org.micropotts.engine.input.yaml;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Changes a text in place, so that its comments and layout stay. */
public final class TextPatch {
    private TextPatch() {}

    /**
     * The text with the characters of the value under some keys replaced, if there is such a value. Aliases and block
     * layouts can give the result another meaning than was intended, so read it back.
     */
    public static Optional<String> replace(String text, List<String> keys, String value) {
        try {
            var node = new Yaml().compose(new StringReader(text));
            for (String key : keys) {
                List<NodeTuple> entries = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
                node = entries.stream()
                        .filter(entry ->
                                entry.getKeyNode() instanceof ScalarNode typed && Names.same(typed.getValue(), key))
                        .map(NodeTuple::getValueNode)
                        .findFirst()
                        .orElse(null);
            }
            if (node == null) {
                return Optional.empty();
            }
            int start = text.offsetByCodePoints(0, node.getStartMark().getIndex());
            int end = text.offsetByCodePoints(0, node.getEndMark().getIndex());
            return Optional.of(text.substring(0, start) + value + text.substring(end));
        } catch (YAMLException unreadable) {
            return Optional.empty();
        }
    }
}
