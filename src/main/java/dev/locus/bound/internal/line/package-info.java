/** The exact optimum of rows that differ in one column only, by dynamic programming. */
@NullMarked
package dev.locus.bound.internal.line;

import org.jspecify.annotations.NullMarked;
