/** Squared distance to the nearest centre, with centres at means: starts, descents and regions. */
@NullMarked
package dev.locus.search.internal.squares;

import org.jspecify.annotations.NullMarked;
