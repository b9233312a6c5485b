/** Rows of a text table or sheet, among which the header and the data have to be found. */
@NullMarked
package dev.locus.datasets.internal.grid;

import org.jspecify.annotations.NullMarked;
