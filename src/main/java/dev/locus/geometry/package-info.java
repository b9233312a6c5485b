/** Flat weighted point sets, distance kernels and transforms. */
@NullMarked
package dev.locus.geometry;

import org.jspecify.annotations.NullMarked;
