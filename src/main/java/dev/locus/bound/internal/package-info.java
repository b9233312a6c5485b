/** What the proofs need and do not offer to other programs. */
@NullMarked
package dev.locus.bound.internal;

import org.jspecify.annotations.NullMarked;
