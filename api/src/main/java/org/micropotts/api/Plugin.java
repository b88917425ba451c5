package org.micropotts.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.pf4j.Extension;

/**
 * Marks a public record as a plugin that scenarios can name. The record implements one extension point, and its
 * components are its parameters, each described by {@link Param}.
 *
 * <p>The constructor may reject a combination of values with a {@link ParameterException}. It should be cheap: the host
 * calls it to check scenarios, too.
 */
@Extension
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Plugin {
    /** {@return the name in scenarios, such as {@code elastic-arc}} */
    String name();

    /** {@return a sentence or two for lists and reference pages} */
    String description();
}
