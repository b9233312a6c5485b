/** JSON and JSON Lines. */
@NullMarked
package dev.locus.datasets.internal.json;

import org.jspecify.annotations.NullMarked;
