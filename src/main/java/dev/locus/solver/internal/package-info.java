/** What the solver needs and does not offer to other programs. */
@NullMarked
package dev.locus.solver.internal;

import org.jspecify.annotations.NullMarked;
