/** Excel's workbooks. */
@NullMarked
package dev.locus.datasets.internal.xlsx;

import org.jspecify.annotations.NullMarked;
