/** The application, and the wiring of the packages that know nothing of Spring. */
@NullMarked
package dev.locus;

import org.jspecify.annotations.NullMarked;
