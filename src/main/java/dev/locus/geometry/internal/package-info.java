/** Helpers that the engine's packages share. Not offered to other programs. */
@NullMarked
package dev.locus.geometry.internal;

import org.jspecify.annotations.NullMarked;
