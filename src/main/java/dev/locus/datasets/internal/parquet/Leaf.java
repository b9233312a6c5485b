package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.typed.ValueType;
import org.apache.parquet.format.Type;

/**
 * A leaf of the schema, whose values are stored together.
 *
 * @param index its place among the leaves, and so among the chunks of a row group
 * @param valueLevel the definition level of a value that is not null
 * @param elementLevel the definition level from which a list has an element; 0 outside lists
 * @param lists how many lists lie around it
 */
record Leaf(int index, Type physical, ValueType type, int valueLevel, int elementLevel, int lists) {}
