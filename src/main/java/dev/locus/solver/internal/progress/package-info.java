/** How far a job has come. */
@NullMarked
package dev.locus.solver.internal.progress;

import org.jspecify.annotations.NullMarked;
