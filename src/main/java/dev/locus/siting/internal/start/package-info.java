/** First sets of centres for the siting search. */
@NullMarked
package dev.locus.siting.internal.start;

import org.jspecify.annotations.NullMarked;
