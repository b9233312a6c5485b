/** The columns that a reader of any format fills. */
@NullMarked
package dev.locus.datasets.internal.table;

import org.jspecify.annotations.NullMarked;
