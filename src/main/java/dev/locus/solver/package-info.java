/** One class per algorithm, and the settings and results they share. */
@NullMarked
package dev.locus.solver;

import org.jspecify.annotations.NullMarked;
