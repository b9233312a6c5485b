/** Parquet. Its metadata classes and the codecs are libraries; pages are decoded here, under the memory budget. */
@NullMarked
package dev.locus.datasets.internal.parquet;

import org.jspecify.annotations.NullMarked;
