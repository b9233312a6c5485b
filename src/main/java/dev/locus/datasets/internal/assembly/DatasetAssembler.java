package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Preview;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.datasets.SitingValues;
import dev.locus.datasets.internal.Coordinates;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.Previews;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.datasets.internal.store.ByteStore;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.store.ValueStore;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import dev.locus.geometry.Points;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a table that has been read to its end into a dataset, the same way for every format. */
public final class DatasetAssembler {
    /** Rows copied together: few enough for the cache with thousands of columns, and a divisor of a chunk. */
    private static final int BLOCK = ValueStore.CHUNK / 16;

    private final ReadContext context;
    private final Table table;
    private final CellMessages messages;
    private final int rows;
    private final BitSet dropped = new BitSet();

    private DatasetAssembler(ReadContext context, Table table) {
        this.context = context;
        this.table = table;
        this.messages = new CellMessages(table.lines());
        this.rows = table.rows();
    }

    public static Dataset of(ReadContext context, Table table, Format format) {
        return of(context, table, format, false);
    }

    /** The same for a text table, in which semicolons between the fields hint at decimal commas. */
    public static Dataset of(ReadContext context, Table table, Format format, boolean semicolons) {
        if (table.rows() == 0) {
            throw DatasetException.unusable("The file has no rows of data. "
                    + (format == Format.PARQUET || format == Format.ARROW
                            ? "Send one with a row per point."
                            : Phrases.LINE_ENDS));
        }
        return new DatasetAssembler(context, table).assemble(format, semicolons);
    }

    private Dataset assemble(Format format, boolean semicolons) {
        context.reserve(rows / 4);
        var marks = new DecimalMarks(context, messages, table.columns(), semicolons);
        for (Column column : table.columns()) {
            Character mark = marks.evident(column);
            if (mark != null) {
                column.applyDecimalMark(mark);
            }
        }
        table.columns().stream().map(Column::packed).filter(Objects::nonNull).forEach(cells -> cells.finish(rows));
        boolean hasTotals = format.mayHaveTotals() && TotalsRow.remove(context, table, messages);
        int dataRows = hasTotals ? rows - 1 : rows;
        dropped.set(dataRows, rows);

        var roles = new ColumnRoles(context, table, messages, format);
        List<Column> coordinates = roles.coordinates();
        Column weight = roles.weight();
        SitingColumns siting = roles.siting();
        List<Column> required = union(
                coordinates,
                Stream.of(weight, siting.load()).filter(Objects::nonNull).toList());
        List<Column> used = union(required, siting.amounts());
        used.forEach(marks::settle);
        UnitsAndSigns.settle(used, rows, context, messages);
        List<ColumnCells> cells = FileLayout.of(context, table, roles);
        cells.forEach(ColumnCells::saveOriginals);
        if (context.options().geographic()) {
            checkDegrees(coordinates);
        }
        if (weight != null) {
            messages.refuseNegative(weight, dataRows, "weight");
        }
        siting.checkAmounts(dataRows);
        var labels = new CategoryColumns(context, roles.categorical(), dataRows, format);
        var missing = new MissingValues(context, messages, rows, dataRows);
        missing.settle(
                Stream.concat(required.stream().map(missing::inNumbersOf), labels.gaps().stream())
                        .toList(),
                dropped);
        List<String> names = labels.layOut(Column.namesOf(coordinates), dropped);
        stores().forEach(ValueStore::releaseClaim);
        Points points = points(coordinates, labels, names.size(), weight == null ? null : weights(weight));
        SitingValues sitingValues = siting.values(dataRows, dropped);
        RowMap rowMap = rowMap();
        cells.forEach(column -> column.saveDropped(rowMap.dropped()));
        // Only the preview's few values are kept, so that the texts can use the columns' memory.
        double[][] top = topOf(coordinates);
        stores().forEach(ValueStore::discard);
        RowIds ids = ids(roles.id());
        Preview preview = Previews.of(format.label(), table.headerLines(), names, rowMap, ids, (row, axis) -> {
            if (axis < top.length) {
                return top[axis][row];
            }
            return dropped.get(row) ? labels.ofDroppedRow(row, axis) : points.get(rowMap.pointOf(row), axis);
        });
        List<FileColumn> fileColumns =
                cells.stream().map(column -> column.finish(dataRows)).toList();
        return new Dataset(
                points,
                names,
                roles.ignored(),
                ids,
                rowMap,
                context.warnings(),
                preview,
                sitingValues,
                labels.categories(),
                FileLayout.isPlain(fileColumns, points) ? List.of() : fileColumns);
    }

    private Stream<ValueStore> stores() {
        return table.columns().stream()
                .flatMap(column -> Stream.concat(Stream.of(column), column.parts().stream()))
                .map(Column::values);
    }

    private static List<Column> union(List<Column> some, List<Column> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }

    private static double[][] topOf(List<Column> columns) {
        return columns.stream()
                .limit(Preview.MOST_COLUMNS)
                .map(column -> IntStream.range(0, Preview.MOST_ROWS)
                        .mapToDouble(column.values()::get)
                        .toArray())
                .toArray(double[][]::new);
    }

    private void checkDegrees(List<Column> coordinates) {
        ValueStore longitudes = coordinates.get(1).values();
        if (Coordinates.runTo360(IntStream.range(0, rows).mapToDouble(longitudes::get))) {
            IntStream.range(0, rows).forEach(row -> longitudes.set(row, Coordinates.signed(longitudes.get(row))));
            context.warn(Coordinates.WRAPPED);
        }
        for (int axis = 0; axis < 2; axis++) {
            Column column = coordinates.get(axis);
            for (int row = 0; row < rows; row++) {
                double value = column.values().get(row);
                if (!Double.isNaN(value) && !Coordinates.inRange(axis, value)) {
                    throw messages.refuse(column, row, Coordinates.outOfRange(axis, value));
                }
            }
        }
    }

    private double[] weights(Column column) {
        if (IntStream.range(0, rows).noneMatch(row -> column.values().get(row) > 0 && !dropped.get(row))) {
            throw DatasetException.unusable(
                            "Every weight in " + Phrases.quote(column.name()) + " is 0. At least one must be positive.")
                    .settledBy("weightColumn");
        }
        return doubles(List.of(column), 1);
    }

    /** @param dimensions those of the numeric columns, and then those of the categories */
    private Points points(List<Column> columns, CategoryColumns labels, int dimensions, double @Nullable [] weights) {
        // Neither the parts of packed cells nor the values of categories are counted in the table's width.
        context.limits().checkCells(rows - dropped.cardinality(), dimensions);
        if (columns.isEmpty()
                || !columns.stream().allMatch(column -> column.values().holdsFloats())) {
            double[] flat = doubles(columns, dimensions);
            labels.fill((point, axis, value) -> flat[point * dimensions + axis] = value, dropped);
            return Points.of(flat, dimensions, weights);
        }
        float[] flat = context.allocateFloats((rows - dropped.cardinality()) * dimensions);
        gather(columns, dimensions, (values, from, to, start) -> values.copy(from, to, flat, start, dimensions));
        labels.fill((point, axis, value) -> flat[point * dimensions + axis] = (float) value, dropped);
        return Points.ofFloats(flat, dimensions, weights);
    }

    private double[] doubles(List<Column> columns, int dimensions) {
        double[] flat = context.allocate((rows - dropped.cardinality()) * dimensions);
        gather(columns, dimensions, (values, from, to, start) -> values.copy(from, to, flat, start, dimensions));
        return flat;
    }

    /** Copies some rows of one column to the flat array, the first of them to {@code start}. */
    private interface RowCopier {
        void copy(ValueStore values, int from, int to, int start);
    }

    /** Lays the kept rows out one after another, a block of rows at a time so that both sides stay in the cache. */
    private void gather(List<Column> columns, int dimensions, RowCopier copier) {
        int point = 0;
        for (int from = dropped.nextClearBit(0); from < rows; ) {
            int to = from + 1;
            while (to < rows && to % BLOCK != 0 && !dropped.get(to)) {
                to++;
            }
            for (int axis = 0; axis < columns.size(); axis++) {
                copier.copy(columns.get(axis).values(), from, to, point * dimensions + axis);
            }
            point += to - from;
            from = dropped.nextClearBit(to);
        }
    }

    private @Nullable RowIds ids(@Nullable Column column) {
        if (column == null) {
            return null;
        }
        TextStore texts = Objects.requireNonNull(column.text().all());
        texts.padTo(rows);
        return texts.toIds(column.name());
    }

    private RowMap rowMap() {
        var droppedRows = new ByteStore(context);
        dropped.stream().forEach(droppedRows::addInt);
        RowMap lines = messages.lines();
        return new RowMap(rows, droppedRows.toInts(), lines.runStarts(), lines.runLines());
    }
}
