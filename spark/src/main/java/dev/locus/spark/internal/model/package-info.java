/** Fitted centres: labelling rows with them, and their files. */
@NullMarked
package dev.locus.spark.internal.model;

import org.jspecify.annotations.NullMarked;
