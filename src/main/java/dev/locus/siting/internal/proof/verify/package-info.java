/** Turns any bids into a valid bound for a siting problem. A certificate rests on this package and the rounding allowances alone. */
@NullMarked
package dev.locus.siting.internal.proof.verify;

import org.jspecify.annotations.NullMarked;
