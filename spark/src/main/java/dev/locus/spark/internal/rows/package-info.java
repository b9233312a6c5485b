/** From the columns of a DataFrame to checked rows, cached in flat blocks on the executors. */
@NullMarked
package dev.locus.spark.internal.rows;

import org.jspecify.annotations.NullMarked;
