package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.FileTable.Role;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.PackedCells;
import dev.locus.datasets.internal.table.Table;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the columns of the table that a dataset gives back, and lets go of the others' text. */
final class FileLayout {
    private FileLayout() {}

    /** In the file's order. */
    static List<ColumnCells> of(ReadContext context, Table table, ColumnRoles roles) {
        Set<Column> kept = KeptColumns.find(context, table);
        Map<Column, Integer> axisOf = new HashMap<>();
        roles.coordinates().forEach(column -> axisOf.put(column, axisOf.size()));
        var layout = new ArrayList<ColumnCells>();
        for (Column column : table.columns()) {
            List<Column> parts = column.parts().isEmpty() ? List.of(column) : column.parts();
            int[] axes = parts.stream()
                    .filter(axisOf::containsKey)
                    .mapToInt(axisOf::get)
                    .toArray();
            Role role = roleOf(column, axes.length > 0, roles);
            boolean isKept = kept.contains(column);
            if (!isKept && (role == Role.KEPT || role == Role.WEIGHT)) {
                column.text().discardUnlessAskedFor();
            } else if (role == Role.VECTOR && !isKept && comesBackInParts(column, axes)) {
                parts.stream()
                        .filter(axisOf::containsKey)
                        .forEach(part -> layout.add(new ColumnCells(
                                context, part, Role.NUMBER, false, new int[] {axisOf.get(part)}, table.rows())));
            } else {
                int[] whole = axes.length == parts.size() ? axes : new int[0];
                layout.add(new ColumnCells(context, column, role, isKept, whole, table.rows()));
            }
        }
        return layout;
    }

    /** Whether the ids, and then the points' axes in their order, are the whole table. */
    static boolean isPlain(List<FileColumn> columns, Points points) {
        int first = columns.get(0).heading().role() == Role.ID ? 1 : 0;
        return columns.size() == first + points.dimensions()
                && columns.stream().noneMatch(FileColumn::kept)
                && IntStream.range(0, points.dimensions()).allMatch(axis -> {
                    FileColumn column = columns.get(first + axis);
                    return column.heading().role() == Role.NUMBER
                            && Arrays.equals(column.axes(), new int[] {axis})
                            && column.floats() == (points.floats() != null)
                            && column.numbers() == null
                            && column.texts() == null;
                });
    }

    private static Role roleOf(Column column, boolean clustered, ColumnRoles roles) {
        if (column.equals(roles.id())) {
            return Role.ID;
        }
        if (roles.categorical().contains(column)) {
            return Role.CATEGORY;
        }
        if (clustered) {
            return column.parts().isEmpty() ? Role.NUMBER : Role.VECTOR;
        }
        return column.equals(roles.weight()) ? Role.WEIGHT : Role.KEPT;
    }

    /** Without its text, neither a WKT point nor a vector of which only some numbers were read can be written again. */
    private static boolean comesBackInParts(Column column, int[] axes) {
        PackedCells packed = column.packed();
        return column.text().all() == null
                && (axes.length < column.parts().size() || (packed != null && packed.arePoints()));
    }
}
