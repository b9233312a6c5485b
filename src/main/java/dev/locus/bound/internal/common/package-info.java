/** What every kind of proof uses: its threads and counted work, rounding allowances, and plain numerical tools. */
@NullMarked
package dev.locus.bound.internal.common;

import org.jspecify.annotations.NullMarked;
