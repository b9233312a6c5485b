/** Distances, listed sites, loads and a radius: the steps of the search, and the exact solver for a few rows. */
@NullMarked
package dev.locus.siting.internal;

import org.jspecify.annotations.NullMarked;
