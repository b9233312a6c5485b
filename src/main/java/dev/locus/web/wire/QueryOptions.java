package dev.locus.web.wire;

import dev.locus.web.internal.options.OptionGroup;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares that a route takes these groups and the components of these records as query parameters, and reads them. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface QueryOptions {
    Class<? extends Record>[] value() default {};

    OptionGroup[] groups() default {};

    /** Names that the route does not take. */
    String[] except() default {};
}
