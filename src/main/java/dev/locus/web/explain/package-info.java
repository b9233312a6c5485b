/** Routes that say what a job's clusters are, and give the user's own rows back with them. */
@NullMarked
package dev.locus.web.explain;

import org.jspecify.annotations.NullMarked;
