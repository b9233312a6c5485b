/** Writers of files that are streamed to the client. */
@NullMarked
package dev.locus.web.internal.download;

import org.jspecify.annotations.NullMarked;
