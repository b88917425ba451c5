package org.micropotts.engine.input.parameter;

import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Names;

/**
 * A parameter as its record declares it.
 *
 * @param key its name in scenarios
 * @param nullable whether it may be left without a value
 * @param declared unit, range, default and description
 */
public record Parameter(String key, ValueType type, boolean nullable, Param declared) {
    private static final ClassValue<List<Parameter>> DECLARED = new ClassValue<>() {
        @Override
        protected List<Parameter> computeValue(Class<?> type) {
            List<Parameter> parameters = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                parameters.add(read(component));
            }
            return List.copyOf(parameters);
        }
    };

    /**
     * The parameters of a record, in order.
     *
     * @throws InputException if one is declared wrongly
     */
    public static List<Parameter> of(Class<?> record) {
        return DECLARED.get(record);
    }

    /** Whether a scenario must give it. */
    public boolean required() {
        return !nullable && declared.defaultValue().isEmpty();
    }

    /** The valid numbers in words, such as {@code more than 0 and at most 2}; empty if all are. */
    public String range() {
        List<String> bounds = new ArrayList<>();
        if (Double.isFinite(declared.above())) {
            bounds.add("more than " + Units.format(declared.above(), ""));
        }
        if (Double.isFinite(declared.min())) {
            bounds.add("at least " + Units.format(declared.min(), ""));
        }
        if (Double.isFinite(declared.max())) {
            bounds.add("at most " + Units.format(declared.max(), ""));
        }
        return String.join(" and ", bounds);
    }

    /** What a user writes, in words, such as {@code a number in nN}. */
    public String expectation() {
        return expectation(type);
    }

    String expectation(ValueType of) {
        if (of instanceof ValueType.Choice choice) {
            return "one of " + String.join(", ", choice.constants().keySet());
        } else if (of instanceof ValueType.Group group) {
            return group.parameters().stream().map(Parameter::key).collect(Collectors.joining(", ", "{", "}"));
        } else if (of instanceof ValueType.ListOf list) {
            return "a list, each item " + expectation(list.item());
        } else if (of instanceof ValueType.MapOf map) {
            return "names, each with " + expectation(map.value());
        }
        String unit = declared.unit().isEmpty() ? "" : " in " + declared.unit();
        return switch ((ValueType.Simple) of) {
            case NUMBER -> "a number" + unit;
            case INT, LONG -> "a whole number" + unit;
            case FLAG -> "true or false";
            case TEXT -> "text";
            case QUANTITY ->
                "a number" + unit
                        + (declared.words().length == 0 ? "" : " or " + String.join(" or ", declared.words()));
            case FILE -> "a file name";
            case POINT -> "[x, y]" + unit;
            case POSITION -> "[x, y]" + unit + ", auto or random";
            case NODE -> "a value";
            case MAPPING -> "keys with values";
        };
    }

    private static Parameter read(RecordComponent component) {
        String name = component.getDeclaringRecord().getSimpleName() + "." + component.getName();
        Param declared = component.getAnnotation(Param.class);
        if (declared == null) {
            throw new InputException(name + " lacks the annotation @Param");
        }
        Optional<ValueType> type = ValueType.of(component.getGenericType());
        if (type.isEmpty()) {
            throw new InputException(
                    name + " has the type " + component.getGenericType().getTypeName()
                            + ", which no parameter can have; the Javadoc of @Param lists the types");
        }
        return new Parameter(Names.kebab(component.getName()), type.get(), isNullable(component), declared);
    }

    private static boolean isNullable(RecordComponent component) {
        if (component.getType().isPrimitive()) {
            return false;
        }
        // By name, since a plugin may bring its own copy of JSpecify.
        for (Annotation annotation : component.getAnnotatedType().getAnnotations()) {
            if (annotation.annotationType().getSimpleName().equals("Nullable")) {
                return true;
            }
        }
        return false;
    }
}
