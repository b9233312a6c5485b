/** The checks of a job's input, and the way from its units to those of the search and back. */
@NullMarked
package dev.locus.solver.internal.input;

import org.jspecify.annotations.NullMarked;
