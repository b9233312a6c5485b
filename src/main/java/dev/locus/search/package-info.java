/** Local search: summaries, starts, regional moves and descent. */
@NullMarked
package dev.locus.search;

import org.jspecify.annotations.NullMarked;
