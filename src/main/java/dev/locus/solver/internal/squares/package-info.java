/** One class for each algorithm that minimises squared distance to the nearest centre, and their proofs. */
@NullMarked
package dev.locus.solver.internal.squares;

import org.jspecify.annotations.NullMarked;
