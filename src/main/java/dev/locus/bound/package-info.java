/**
 * Lower bounds on the optimum. A dual bound is valid because of {@code Rows}, {@code Verifier}, its boxes and
 * {@code Certifier} alone: whatever the optimiser does can only make it weaker.
 */
@NullMarked
package dev.locus.bound;

import org.jspecify.annotations.NullMarked;
