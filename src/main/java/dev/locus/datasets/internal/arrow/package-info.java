/** Arrow IPC. Its metadata classes and the codecs are libraries; buffers are streamed here, under the memory budget. */
@NullMarked
package dev.locus.datasets.internal.arrow;

import org.jspecify.annotations.NullMarked;
