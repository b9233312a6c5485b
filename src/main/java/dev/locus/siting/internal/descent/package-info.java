/** Assigning all clients and placing all centres in turn. */
@NullMarked
package dev.locus.siting.internal.descent;

import org.jspecify.annotations.NullMarked;
