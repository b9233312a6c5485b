/** Assignments of rows to given centres under limits on their loads. */
@NullMarked
package dev.locus.siting.internal.assign;

import org.jspecify.annotations.NullMarked;
