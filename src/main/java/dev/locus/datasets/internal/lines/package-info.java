/** Text formats with a syntax of their own, read line by line: ARFF, TSPLIB and word vectors. */
@NullMarked
package dev.locus.datasets.internal.lines;

import org.jspecify.annotations.NullMarked;
