package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.TypedTable;
import dev.locus.datasets.internal.typed.ValueType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** Makes a table's columns of the schema's tree. A struct spreads out into its fields, and a list stays one column. */
final class ParquetSchema {
    /** @param index its place in the table */
    record ColumnToRead(int index, Leaf leaf, CellSink sink) {}

    /** What a node inherits from those above it. */
    private record Nesting(int depth, int valueLevel, int elementLevel, int lists) {
        Nesting enter(SchemaElement node) {
            Damage.unless(depth < TypedTable.DEEPEST, "the schema is nested too deep");
            Damage.unless(node.isSetRepetition_type(), "a field is neither required, optional nor repeated");
            int level = valueLevel + (node.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1);
            return isRepeated(node)
                    ? new Nesting(depth + 1, level, level, lists + 1)
                    : new Nesting(depth + 1, level, elementLevel, lists);
        }
    }

    private final Iterator<SchemaElement> nodes;
    private final TypedTable table;
    private final List<ColumnToRead> columns = new ArrayList<>();
    private int leaves;

    /** Adds the columns to the table. */
    ParquetSchema(List<SchemaElement> depthFirst, TypedTable table) {
        this.nodes = depthFirst.iterator();
        this.table = table;
        addFields(nodes.next(), "", new Nesting(0, 0, 0, 0));
        Damage.unless(!nodes.hasNext(), "the schema has fields outside its root");
    }

    List<ColumnToRead> columns() {
        return columns;
    }

    int leaves() {
        return leaves;
    }

    private void addFields(SchemaElement struct, String path, Nesting outer) {
        for (int field = 0; field < struct.getNum_children(); field++) {
            SchemaElement node = nodes.next();
            String name = TypedTable.path(path, node.getName());
            if (node.getNum_children() > 0 && !isRepeated(node) && !isList(node) && !isMap(node)) {
                addFields(node, name, outer.enter(node));
            } else {
                addColumn(node, name, outer);
            }
        }
    }

    private void addColumn(SchemaElement node, String name, Nesting outer) {
        int before = leaves;
        Leaf leaf = lastLeafOf(node, outer);
        if (leaf == null) {
            return;
        }
        CellSink sink;
        if (leaves > before + 1 || leaf.lists() > 1 || isMap(node)) {
            sink = table.addUnreadable(name, "nested values");
        } else {
            sink = leaf.lists() == 0 ? table.addScalars(name, leaf.type()) : table.addLists(name, leaf.type());
        }
        columns.add(new ColumnToRead(columns.size(), leaf, sink));
    }

    /** Passes over a node and all below it. Null for a struct without fields. */
    private @Nullable Leaf lastLeafOf(SchemaElement node, Nesting outer) {
        Nesting nesting = outer.enter(node);
        if (node.getNum_children() == 0 && (node.isSetType() || !node.isSetNum_children())) {
            ValueType type = ParquetTypes.of(node);
            return new Leaf(
                    leaves++, node.getType(), type, nesting.valueLevel(), nesting.elementLevel(), nesting.lists());
        }
        Leaf last = null;
        for (int child = 0; child < node.getNum_children(); child++) {
            Leaf leaf = lastLeafOf(nodes.next(), nesting);
            last = leaf == null ? last : leaf;
        }
        return last;
    }

    private static boolean isRepeated(SchemaElement node) {
        return node.getRepetition_type() == FieldRepetitionType.REPEATED;
    }

    private static boolean isList(SchemaElement node) {
        return node.getConverted_type() == ConvertedType.LIST
                || (node.isSetLogicalType() && node.getLogicalType().isSetLIST());
    }

    private static boolean isMap(SchemaElement node) {
        return node.getConverted_type() == ConvertedType.MAP
                || node.getConverted_type() == ConvertedType.MAP_KEY_VALUE
                || (node.isSetLogicalType() && node.getLogicalType().isSetMAP());
    }
}
