/** Lists of bytes, texts and numbers that grow in chunks, and ask for memory before they take it. */
@NullMarked
package dev.locus.datasets.internal.store;

import org.jspecify.annotations.NullMarked;
