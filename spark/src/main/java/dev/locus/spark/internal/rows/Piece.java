package dev.locus.spark.internal.rows;

import java.io.Serializable;

/**
 * What a partition is read into: its blocks, and then its census. Like all that Spark stores or ships as data, these are
 * plain classes, because its Kryo serializer cannot handle records.
 */
sealed interface Piece extends Serializable permits Block, Census {}
