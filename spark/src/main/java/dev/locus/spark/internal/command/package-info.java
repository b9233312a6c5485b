/** The program for spark-submit: its arguments, and the table that it reads. */
@NullMarked
package dev.locus.spark.internal.command;

import org.jspecify.annotations.NullMarked;
