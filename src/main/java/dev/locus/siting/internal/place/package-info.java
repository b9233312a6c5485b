/** Where a centre stands, given its members: anywhere, or on one of a list of sites. */
@NullMarked
package dev.locus.siting.internal.place;

import org.jspecify.annotations.NullMarked;
