/** NumPy's arrays. */
@NullMarked
package dev.locus.datasets.internal.npy;

import org.jspecify.annotations.NullMarked;
