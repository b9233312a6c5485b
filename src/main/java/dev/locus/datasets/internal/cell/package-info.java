/** What the text of one cell means: a number, a missing value, a vector or a point. */
@NullMarked
package dev.locus.datasets.internal.cell;

import org.jspecify.annotations.NullMarked;
