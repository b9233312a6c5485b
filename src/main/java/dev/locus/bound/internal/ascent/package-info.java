/** The optimiser that proposes duals. A fault here can make a bound weaker, but never wrong. */
@NullMarked
package dev.locus.bound.internal.ascent;

import org.jspecify.annotations.NullMarked;
