/** Files to points: one reader per format behind {@link dev.locus.datasets.DatasetReader}. */
@NullMarked
package dev.locus.datasets;

import org.jspecify.annotations.NullMarked;
