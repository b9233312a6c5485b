/** The words, the checks and the writer of the model document. */
@NullMarked
package dev.locus.model.internal;

import org.jspecify.annotations.NullMarked;
