package org.micropotts.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one parameter. Validation, help, schema, reference and forms all derive from it.
 *
 * <p>The key in a scenario is the component's name in kebab case: {@code spreadArea} is {@code spread-area}. A
 * parameter is required unless it has a default or is {@code @Nullable}.
 *
 * <p>The type is {@code double}, {@code int}, {@code long}, {@code boolean}, their boxes, {@code String}, an enum,
 * {@link Quantity}, {@link InputFile}, {@link org.micropotts.api.geometry.Point}, a record of parameters, or a
 * {@code List} or string-keyed {@code Map} of these. Unit and range apply to each number in a point, list or map.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
    /** {@return one line that says what the parameter means} */
    String description();

    /** {@return the unit of a bare number, and of the value that the plugin receives, such as {@code nN/um}} */
    String unit() default "";

    /** {@return the default as a user would write it in YAML, or nothing} */
    String defaultValue() default "";

    /** {@return the least valid value} */
    double min() default Double.NEGATIVE_INFINITY;

    /** {@return a bound that valid values exceed: {@code above = 0} admits positive values only} */
    double above() default Double.NEGATIVE_INFINITY;

    /** {@return the greatest valid value} */
    double max() default Double.POSITIVE_INFINITY;

    /** {@return words that a {@link Quantity} accepts in place of a number, such as {@code gcv}} */
    String[] words() default {};
}
