/** What all parts of a read share. Nothing in this package or below it is offered to other programs. */
@NullMarked
package dev.locus.datasets.internal;

import org.jspecify.annotations.NullMarked;
