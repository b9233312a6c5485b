/** Siting as a formulation for the shared swap search. */
@NullMarked
package dev.locus.siting.internal.moves;

import org.jspecify.annotations.NullMarked;
