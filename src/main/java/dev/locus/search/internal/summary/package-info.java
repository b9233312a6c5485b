/** Cells that stand in for rows. */
@NullMarked
package dev.locus.search.internal.summary;

import org.jspecify.annotations.NullMarked;
