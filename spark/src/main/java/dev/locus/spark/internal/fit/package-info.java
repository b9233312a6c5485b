/** The fit: samples that are searched on the driver, and passes over all rows from which only sums return. */
@NullMarked
package dev.locus.spark.internal.fit;

import org.jspecify.annotations.NullMarked;
