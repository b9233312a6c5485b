/** The semidefinite bound, on blocks of rows. Only {@code BlockVerifier} and {@code Gram} need trust. */
@NullMarked
package dev.locus.bound.internal.semidefinite;

import org.jspecify.annotations.NullMarked;
