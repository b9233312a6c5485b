/** The swap search that every problem shares. It knows nothing of what a row costs or where a centre stands. */
@NullMarked
package dev.locus.search.internal.loop;

import org.jspecify.annotations.NullMarked;
