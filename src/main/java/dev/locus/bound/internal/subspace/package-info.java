/** Bounds for more than four dimensions, from the principal axes and the subspaces that they span. */
@NullMarked
package dev.locus.bound.internal.subspace;

import org.jspecify.annotations.NullMarked;
