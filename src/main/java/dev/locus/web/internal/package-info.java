/** What Tomcat and Spring Boot make by name. None of it is for users. */
@NullMarked
package dev.locus.web.internal;

import org.jspecify.annotations.NullMarked;
