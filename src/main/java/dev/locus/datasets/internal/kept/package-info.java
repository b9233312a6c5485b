/** What a dataset keeps, beside its points, to give the user's own table back. */
@NullMarked
package dev.locus.datasets.internal.kept;

import org.jspecify.annotations.NullMarked;
