/** Jobs with distances that are not squared, or with constraints: from the request to the siting search and back. */
@NullMarked
package dev.locus.solver.internal.siting;

import org.jspecify.annotations.NullMarked;
