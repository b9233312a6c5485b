/** Turns any duals into a valid bound. A dual bound rests on this package and the rounding allowances alone. */
@NullMarked
package dev.locus.bound.internal.verify;

import org.jspecify.annotations.NullMarked;
