/** Decides what there is room for: the heap's budget, counted places, and each caller's share of both. */
@NullMarked
package dev.locus.admission;

import org.jspecify.annotations.NullMarked;
