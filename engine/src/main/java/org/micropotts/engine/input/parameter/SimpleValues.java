package org.micropotts.engine.input.parameter;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;

/** Reads values that are not records, lists or maps: numbers, flags, texts, files and points. Each fault is an {@link InputException}. */
final class SimpleValues {
    private SimpleValues() {}

    static Value read(ValueType.Simple type, Parameter parameter, Node node, NamedFiles files) {
        return switch (type) {
            case NUMBER -> number(text(type, parameter, node), parameter, node);
            case INT, LONG -> whole(type, parameter, node);
            case FLAG -> flag(parameter, node);
            case TEXT -> {
                String text = text(type, parameter, node);
                yield new Value(text, new Node.Scalar(text, true, node.location()));
            }
            case QUANTITY -> quantity(text(type, parameter, node), parameter, node);
            case FILE -> {
                if (text(type, parameter, node).isBlank()) {
                    throw unexpected(type, parameter, node);
                }
                yield new Value(files.open((Node.Scalar) node), node);
            }
            case POINT -> point(type, parameter, node);
            case POSITION -> position(parameter, node);
            case NODE -> new Value(node, node);
            case MAPPING -> {
                if (!node.isNull() && !(node instanceof Node.Mapping)) {
                    throw unexpected(type, parameter, node);
                }
                Node mapping = node.isNull() ? Node.Mapping.empty(node.location()) : node;
                yield new Value(mapping, mapping);
            }
        };
    }

    static Value choice(ValueType.Choice choice, Parameter parameter, Node node) {
        String typed = text(choice, parameter, node);
        Set<String> names = choice.constants().keySet();
        String name = Names.match(typed, names)
                .orElseThrow(() -> new InputException("unknown value " + node.describe() + Names.advice(typed, names)));
        return plain(Objects.requireNonNull(choice.constants().get(name)), name, node);
    }

    static InputException unexpected(ValueType type, Parameter parameter, Node node) {
        return new InputException("expected " + parameter.expectation(type) + ", found " + node.describe());
    }

    private static String text(ValueType type, Parameter parameter, Node node) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text();
        }
        throw unexpected(type, parameter, node);
    }

    private static Value number(String text, Parameter parameter, Node node) {
        String unit = parameter.declared().unit();
        double value = Units.parse(text, unit);
        requireInRange(value, unit, parameter, node);
        return plain(value, Units.format(value, unit), node);
    }

    private static Value whole(ValueType.Simple type, Parameter parameter, Node node) {
        long value =
                Units.whole(text(type, parameter, node), parameter.declared().unit());
        requireInRange((double) value, parameter.declared().unit(), parameter, node);
        if (type == ValueType.Simple.LONG) {
            return plain(value, Long.toString(value), node);
        }
        if (value != (int) value) {
            throw new InputException(
                    "expected a whole number within ±" + Integer.MAX_VALUE + ", found " + node.describe());
        }
        return plain((int) value, Long.toString(value), node);
    }

    private static Value flag(Parameter parameter, Node node) {
        Node word = Node.Scalar.of(text(ValueType.Simple.FLAG, parameter, node));
        if (!word.isOn() && !word.isOff()) {
            throw unexpected(ValueType.Simple.FLAG, parameter, node);
        }
        return plain(word.isOn(), Boolean.toString(word.isOn()), node);
    }

    private static Value quantity(String text, Parameter parameter, Node node) {
        List<String> words = List.of(parameter.declared().words());
        Optional<String> word = Names.match(text, words);
        if (word.isPresent()) {
            return plain(new Quantity(Double.NaN, false, word.get()), word.get(), node);
        }
        if (!words.isEmpty() && !text.isEmpty() && Character.isLetter(text.charAt(0))) {
            throw unexpected(ValueType.Simple.QUANTITY, parameter, node);
        }
        String unit = parameter.declared().unit();
        Quantity quantity = Units.quantity(text, unit);
        requireInRange(quantity.value(), quantity.hasUnit() ? unit : "", parameter, node);
        return plain(quantity, Units.format(quantity.value(), quantity.hasUnit() ? unit : ""), node);
    }

    private static Value point(ValueType.Simple type, Parameter parameter, Node node) {
        List<Node> parts = List.of();
        if (node instanceof Node.Sequence list) {
            parts = list.items();
        } else if (node instanceof Node.Mapping named && named.entries().size() == 2) {
            parts = Stream.concat(named.get("x").stream(), named.get("y").stream())
                    .toList();
        }
        if (parts.size() != 2) {
            throw unexpected(type, parameter, node);
        }
        Value x = number(text(type, parameter, parts.get(0)), parameter, parts.get(0));
        Value y = number(text(type, parameter, parts.get(1)), parameter, parts.get(1));
        Point point = new Point((Double) x.object(), (Double) y.object());
        // Bare numbers keep long polygons readable.
        List<Node> written =
                List.of(Node.Scalar.of(Units.format(point.x(), "")), Node.Scalar.of(Units.format(point.y(), "")));
        return new Value(point, new Node.Sequence(written, node.location()));
    }

    private static Value position(Parameter parameter, Node node) {
        for (Position.Chosen chosen : Position.Chosen.values()) {
            if (node instanceof Node.Scalar word && Names.same(word.text(), chosen.name())) {
                return plain(chosen, Names.kebab(chosen.name()), node);
            }
        }
        Value point = point(ValueType.Simple.POSITION, parameter, node);
        return new Value(new Position.At((Point) point.object()), point.written());
    }

    private static void requireInRange(double value, String unit, Parameter parameter, Node node) {
        Param declared = parameter.declared();
        if (value < declared.min() || value <= declared.above() || value > declared.max()) {

            throw new InputException(
                    "expected " + (parameter.range() + " " + unit).strip() + ", found " + node.describe());
        }
    }

    private static Value plain(Object value, String text, Node node) {
        return new Value(value, new Node.Scalar(text, false, node.location()));
    }
}
