/** What a siting problem and its solution are, in the working space. */
@NullMarked
package dev.locus.siting.internal.model;

import org.jspecify.annotations.NullMarked;
