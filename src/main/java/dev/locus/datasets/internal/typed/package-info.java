/** What the binary formats share: values of a declared type, and their way into a table. */
@NullMarked
package dev.locus.datasets.internal.typed;

import org.jspecify.annotations.NullMarked;
