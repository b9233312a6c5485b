/** Compute threads shared between jobs, and the loops that run on them. */
@NullMarked
package dev.locus.compute;

import org.jspecify.annotations.NullMarked;
