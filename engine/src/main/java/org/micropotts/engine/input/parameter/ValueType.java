package org.micropotts.engine.input.parameter;

import java.lang.invoke.MethodType;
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
        NUMBER(Double.class),
        INT(Integer.class),
        LONG(Long.class),
        FLAG(Boolean.class),
        TEXT(String.class),
        QUANTITY(Quantity.class),
        FILE(InputFile.class),
        POINT(Point.class),
        POSITION(Position.class),
        /** Any YAML, left for its owner to read. */
        NODE(Node.class),
        /** Any keys with values, left for their owner to read. */
        MAPPING(Node.Mapping.class);

        private final Class<?> boxed;

        Simple(Class<?> boxed) {
            this.boxed = boxed;
        }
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
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        for (Simple simple : Simple.values()) {
            if (simple.boxed == boxed) {
                return simple;
            }
        }
        if (type.isEnum()) {
            Map<String, Object> constants = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(Names.kebab(((Enum<?>) constant).name()), constant);
            }
            return new Choice(Collections.unmodifiableMap(constants));
        }
        return type.isRecord() ? new Group(type) : null;
    }
}
