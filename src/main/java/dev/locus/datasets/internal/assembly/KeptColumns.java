package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.PackedCells;
import dev.locus.datasets.internal.table.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the columns that {@code keepColumns} means. */
final class KeptColumns {
    private static final String OPTION = "keepColumns";

    private KeptColumns() {}

    static Set<Column> find(ReadContext context, Table table) {
        var kept = new HashSet<Column>();
        for (String wanted : context.options().keepColumns()) {
            boolean all = wanted.equals(ReadOptions.ALL_COLUMNS);
            for (Column column : all ? table.columns() : called(wanted, table)) {
                String obstacle = obstacle(column);
                String name = "Column " + Phrases.quote(column.name());
                if (obstacle == null) {
                    if (!(all && isMargin(column))) {
                        kept.add(column);
                    }
                } else if (all) {
                    context.warn(name + " was not kept: it holds " + obstacle + ".");
                } else {
                    throw DatasetException.unusable(name + " holds " + obstacle + ", which cannot be kept. Take it out"
                                    + " of " + OPTION + ", or save it as text.")
                            .at(0, column.index() + 1)
                            .settledBy(OPTION);
                }
            }
        }
        return kept;
    }

    /** The name of a JSON list stands for its elements. */
    private static List<Column> called(String wanted, Table table) {
        var index = new ColumnNames.Index(Column.namesOf(table.columns()));
        List<Column> elements = VectorColumns.elements(table, wanted);
        return elements.isEmpty() ? List.of(table.column(index.require(wanted, OPTION, "column"))) : elements;
    }

    private static @Nullable String obstacle(Column column) {
        if (column.text().all() != null) {
            return null;
        }
        PackedCells packed = column.packed();
        if (packed != null && packed.flaw() != null) {
            return "lists that are too long or differ in length";
        }
        return column.text().isBinary() ? null : column.asideBecause();
    }

    /** What a trailing separator or a sheet's margin makes. */
    private static boolean isMargin(Column column) {
        TextStore texts = column.text().all();
        return column.heading().isEmpty() && texts != null && texts.isBlank();
    }
}
