/** The options that routes take, beside those of a job, and their schemas. */
@NullMarked
package dev.locus.web.internal.options;

import org.jspecify.annotations.NullMarked;
