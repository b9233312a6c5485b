/** Streams of bytes, before any format is known. */
@NullMarked
package dev.locus.datasets.internal.io;

import org.jspecify.annotations.NullMarked;
