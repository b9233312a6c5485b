/** From a filled table to a dataset: which columns and rows are used, and their final values. */
@NullMarked
package dev.locus.datasets.internal.assembly;

import org.jspecify.annotations.NullMarked;
