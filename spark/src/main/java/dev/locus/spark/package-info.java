/** Locus as a stage of a Spark ML pipeline, and as a program for spark-submit. docs/spark.md describes both. */
@NullMarked
package dev.locus.spark;

import org.jspecify.annotations.NullMarked;
