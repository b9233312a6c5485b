package dev.locus.web.wire;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares that a route takes the components of these records as query parameters, and reads them itself. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface QueryOptions {
    Class<? extends Record>[] value();

    /** Components that the route does not take. */
    String[] except() default {};
}
