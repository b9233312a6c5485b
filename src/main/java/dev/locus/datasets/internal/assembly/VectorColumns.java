package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Coordinates;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.PackedCells;
import dev.locus.datasets.internal.table.PackedCells.Flaw;
import dev.locus.datasets.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses among the columns that go by one name: the elements of a JSON list, and the parts of packed cells. */
final class VectorColumns {
    /** About ten metres, in degrees. */
    private static final double SAME_PLACE = 1e-4;

    private static final int COMPARED_ROWS = 20;

    private final ReadContext context;
    private final Table table;
    private final CellMessages messages;

    VectorColumns(ReadContext context, Table table, CellMessages messages) {
        this.context = context;
        this.table = table;
        this.messages = messages;
    }

    /** The elements of the JSON list of that name, or else the one part of packed cells that has it, or none. */
    List<Column> named(String wanted) {
        String key = ColumnNames.key(wanted);
        List<Column> elements = elements(table, wanted);
        return !elements.isEmpty()
                ? elements
                : table.columns().stream()
                        .flatMap(column -> column.parts().stream())
                        .filter(part -> ColumnNames.key(part.name()).equals(key))
                        .limit(1)
                        .toList();
    }

    /** The elements of the JSON list of that name. */
    static List<Column> elements(Table table, String list) {
        String key = ColumnNames.key(list);
        return table.columns().stream()
                .filter(column -> isElement(column)
                        && ColumnNames.key(ColumnNames.listOf(column.name())).equals(key))
                .toList();
    }

    /** The parts of a column that the user listed, or else the column itself. */
    List<Column> unpack(Column column) {
        PackedCells packed = column.packed();
        Flaw flaw = packed == null ? null : packed.flaw();
        if (flaw != null && column.words().count() >= column.numerals()) {
            throw messages.refuse(column, flaw.cell(), flaw.complaint() + ". Correct it, or empty the cell.");
        }
        return column.parts().isEmpty() ? List.of(column) : column.parts();
    }

    /** The latitude and longitude of the one column of WKT points among these. */
    Optional<List<Column>> soleCoordinates(List<Column> columns) {
        List<Column> points =
                columns.stream().filter(VectorColumns::holdsPoints).toList();
        if (points.size() > 1) {
            throw DatasetException.unusable("Each of " + Phrases.list(Column.namesOf(points))
                            + " holds points. Choose one with columns=.")
                    .settledBy("columns");
        }
        return points.stream()
                .findFirst()
                .map(this::unpack)
                .filter(parts -> parts.size() > 1)
                .map(parts -> List.of(parts.get(1), parts.get(0)));
    }

    /**
     * Decides on the packed columns when the user has listed none. Points are used unless other columns hold the
     * coordinates, and vectors only if the table has no other numbers.
     *
     * @param numeric the plain columns that are used
     * @param reasons why the others are not; it is corrected for the packed ones
     * @return all columns that are used, in the file's order
     */
    List<Column> addTo(List<Column> numeric, List<Column> candidates, Map<Column, String> reasons) {
        boolean named = Coordinates.areAmong(Column.namesOf(numeric));
        var used = new ArrayList<Column>();
        var plain = Set.copyOf(numeric);
        for (Column column : candidates) {
            PackedCells packed = column.packed();
            boolean repeated = (named || holdsPoints(column)) && repeats(column, numeric);
            boolean located = named || repeated;
            if (plain.contains(column)) {
                used.add(column);
            } else if (packed != null
                    && !column.parts().isEmpty()
                    && (packed.arePoints() ? !located : numeric.isEmpty())) {
                used.addAll(column.parts());
            } else if (packed != null) {
                leaveOut(column, packed, reasons, column.parts().isEmpty() ? named : repeated);
            }
        }
        warnOfMixing(used);
        return used;
    }

    /** Whether plain columns hold both coordinates of the points, as open-data portals export them. */
    private boolean repeats(Column points, List<Column> numeric) {
        List<Column> axes = points.parts();
        return !axes.isEmpty()
                && axes.size() <= 3
                && axes.stream().limit(2).allMatch(axis -> numeric.stream().anyMatch(other -> agree(axis, other)));
    }

    /** Whether two columns have the same values in most of the first rows that the first of them fills. */
    private boolean agree(Column axis, Column other) {
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> !Double.isNaN(axis.values().get(row)))
                .limit(COMPARED_ROWS)
                .toArray();
        return 2
                        * Arrays.stream(rows)
                                .filter(row -> Math.abs(axis.values().get(row)
                                                - other.values().get(row))
                                        < SAME_PLACE)
                                .count()
                > rows.length;
    }

    private void leaveOut(Column column, PackedCells packed, Map<Column, String> reasons, boolean repeatsCoordinates) {
        String leftOut = "Column " + Phrases.quote(column.name()) + " was left out: ";
        Flaw flaw = packed.flaw();
        if (flaw != null && packed.isNotable()) {
            String why = messages.describe(flaw.cell()) + " " + flaw.complaint();
            reasons.put(column, Objects.requireNonNullElse(column.asideBecause(), "text"));
            if (!(packed.arePoints() && repeatsCoordinates)) {
                context.warn(leftOut + why + ".");
            }
        } else if (!column.parts().isEmpty()) {
            reasons.put(column, packed.arePoints() ? "points" : "vectors");
            if (!repeatsCoordinates) {
                context.warn(leftOut + "it holds vectors of "
                        + Phrases.count(column.parts().size(), "number") + ". To cluster them, name it in columns.");
            }
        }
    }

    private void warnOfMixing(List<Column> used) {
        List<String> wholes = used.stream().map(this::wholeName).distinct().toList();
        if (wholes.size() == 1 || wholes.size() == used.size()) {
            return;
        }
        String vector = used.stream()
                .filter(column -> !wholeName(column).equals(column.name()))
                .map(this::wholeName)
                .findFirst()
                .orElseThrow();
        context.warn("The numbers in " + Phrases.quote(vector) + " were clustered together with "
                + Phrases.list(
                        wholes.stream().filter(name -> !name.equals(vector)).toList())
                + ". To cluster them alone, name it in columns.");
    }

    /** A part has the position of the column that it came from. */
    private String wholeName(Column column) {
        return isElement(column)
                ? ColumnNames.listOf(column.name())
                : table.column(column.index()).name();
    }

    private static boolean isElement(Column column) {
        return !ColumnNames.listOf(column.name()).equals(column.name())
                && !ColumnNames.listOf(column.name()).isEmpty();
    }

    private static boolean holdsPoints(Column column) {
        PackedCells packed = column.packed();
        return packed != null && packed.arePoints();
    }
}
