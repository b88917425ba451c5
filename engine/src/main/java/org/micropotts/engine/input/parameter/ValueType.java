package org.micropotts.engine.input.parameter;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;

/** What a parameter holds. */
public sealed interface ValueType {
    /** The types that are not composed of further parameters. */
    enum Simple implements ValueType {
        NUMBER,
        INT,
        LONG,
        FLAG,
        TEXT,
        QUANTITY,
        FILE,
        POINT,
        POSITION,
        /** Any YAML, left for its owner to read. */
        NODE,
        /** Any keys with values, left for their owner to read. */
        MAPPING
    }

    /** The constants of an enum, by their names in scenarios. */
    record Choice(Map<String, Object> constants) implements ValueType {}

    /** A record of further parameters. */
    record Group(Class<?> type) implements ValueType {
        public List<Parameter> parameters() {
            return Parameter.of(type);
        }
    }

    /** A list. A lone item stands for a list of one. */
    record ListOf(ValueType item) implements ValueType {}

    /** Values under names that the user chooses. */
    record MapOf(ValueType value) implements ValueType {}

    /** The value type of a Java type, if parameters may have it. */
    static Optional<ValueType> of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return of(arguments[0]).map(ListOf::new);
            }
            boolean map = generic.getRawType().equals(Map.class) && arguments[0].equals(String.class);
            return map ? of(arguments[1]).map(MapOf::new) : Optional.empty();
        }
        return type instanceof Class<?> plain ? Optional.ofNullable(ofClass(plain)) : Optional.empty();
    }

    private static @Nullable ValueType ofClass(Class<?> type) {
        if (type == double.class || type == Double.class) {
            return Simple.NUMBER;
        } else if (type == int.class || type == Integer.class) {
            return Simple.INT;
        } else if (type == long.class || type == Long.class) {
            return Simple.LONG;
        } else if (type == boolean.class || type == Boolean.class) {
            return Simple.FLAG;
        } else if (type == String.class) {
            return Simple.TEXT;
        } else if (type == Quantity.class) {
            return Simple.QUANTITY;
        } else if (type == InputFile.class) {
            return Simple.FILE;
        } else if (type == Point.class) {
            return Simple.POINT;
        } else if (type == Position.class) {
            return Simple.POSITION;
        } else if (type == Node.class) {
            return Simple.NODE;
        } else if (type == Node.Mapping.class) {
            return Simple.MAPPING;
        } else if (type.isEnum()) {
            Map<String, Object> constants = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(Names.kebab(((Enum<?>) constant).name()), constant);
            }
            return new Choice(Collections.unmodifiableMap(constants));
        }
        return type.isRecord() ? new Group(type) : null;
    }
}
