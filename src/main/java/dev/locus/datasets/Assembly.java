package dev.locus.datasets;

import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a table that has been read to its end into a dataset, the same way for every format. */
final class Assembly {
    /** Rows copied together: few enough for the cache with thousands of columns, and a divisor of a chunk. */
    private static final int BLOCK = ValueStore.CHUNK / 16;

    private final Reading reading;
    private final Table table;
    private final Places places;
    private final int rows;
    private final BitSet dropped = new BitSet();

    private Assembly(Reading reading, Table table) {
        this.reading = reading;
        this.table = table;
        this.places = new Places(table.lines());
        this.rows = table.rows();
    }

    static Dataset of(Reading reading, Table table, Format format) {
        return of(reading, table, format, false);
    }

    /** @param semicolons whether semicolons parted the fields */
    static Dataset of(Reading reading, Table table, Format format, boolean semicolons) {
        if (table.rows() == 0) {
            throw DatasetException.unusable("The file has no rows of data. " + Phrases.LINE_ENDS);
        }
        return new Assembly(reading, table).assemble(format, semicolons);
    }

    private Dataset assemble(Format format, boolean semicolons) {
        reading.reserve(rows / 4);
        var marks = new DecimalMarks(reading, places, table.columns(), semicolons);
        for (Column column : table.columns()) {
            Character mark = marks.evident(column);
            if (mark != null) {
                column.applyDecimalMark(mark);
            }
        }
        table.columns().stream().map(Column::packed).filter(Objects::nonNull).forEach(cells -> cells.finish(rows));
        boolean hasTotals = format.mayHaveTotals() && TotalsRow.remove(reading, table, places);
        int dataRows = hasTotals ? rows - 1 : rows;
        dropped.set(dataRows, rows);

        var selection = new Selection(reading, table, places, format);
        List<Column> coordinates = selection.coordinates();
        Column weight = selection.weight();
        var used = new ArrayList<>(coordinates);
        if (weight != null && !used.contains(weight)) {
            used.add(weight);
        }
        used.forEach(marks::settle);
        Notation.settle(used, rows, reading, places);
        if (reading.options().geographic()) {
            checkDegrees(coordinates);
        }
        handleMissing(used, dataRows);
        double[] weights = weight == null ? null : weights(weight);
        Points points = Points.of(gather(coordinates), coordinates.size(), weights);
        List<String> names = Selection.namesOf(coordinates);
        RowMap rowMap = rowMap();
        // Only the preview's few values are kept, so that the ids can use the columns' memory.
        double[][] top = topOf(coordinates);
        for (Column column : table.columns()) {
            column.values().discard();
            column.parts().forEach(part -> part.values().discard());
        }
        RowIds ids = ids(selection.id());
        Preview preview =
                Preview.of(format.label(), table.headerLines(), names, rowMap, ids, (row, axis) -> top[axis][row]);
        return new Dataset(points, names, selection.ignored(), ids, rowMap, reading.warnings(), preview);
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
            reading.warn(Coordinates.WRAPPED);
        }
        for (int axis = 0; axis < 2; axis++) {
            Column column = coordinates.get(axis);
            for (int row = 0; row < rows; row++) {
                double value = column.values().get(row);
                if (!Double.isNaN(value) && !Coordinates.inRange(axis, value)) {
                    throw places.refuse(column, row, Coordinates.outOfRange(axis, value));
                }
            }
        }
    }

    private void handleMissing(List<Column> used, int dataRows) {
        Missing policy = reading.options().missing();
        int alreadyDropped = dropped.cardinality();
        int firstGap = rows;
        long gaps = 0;
        var gappy = new ArrayList<Column>();
        for (Column column : used) {
            int first = column.values().nextGap(0, dataRows);
            if (first == dataRows) {
                continue;
            }
            if (policy == Missing.ERROR) {
                throw places.refuse(column, first, "the value is missing. Fill it in, or set missing=drop or mean.");
            }
            gappy.add(column);
            firstGap = Math.min(firstGap, first);
            double mean = policy == Missing.MEAN ? mean(column) : Double.NaN;
            for (int row = first; row < dataRows; row = column.values().nextGap(row + 1, dataRows)) {
                gaps++;
                if (policy == Missing.MEAN) {
                    column.values().set(row, mean);
                } else {
                    dropped.set(row);
                }
            }
        }
        if (gappy.isEmpty()) {
            return;
        }
        String where = Phrases.list(Selection.namesOf(gappy));
        if (dropped.cardinality() == rows) {
            throw DatasetException.unusable("Every row lacks a value in one of " + where
                            + ". Choose other columns with columns=, or set missing=mean.")
                    .settledBy("missing");
        }
        where += " (first in " + places.lines().describe(firstGap) + ")";
        reading.warn(
                policy == Missing.MEAN
                        ? "The column's mean stands in for " + Phrases.count(gaps, "missing value") + " in " + where
                                + "."
                        : "Dropped " + Phrases.count(dropped.cardinality() - alreadyDropped, "row")
                                + " with a missing value in " + where + ". To keep such rows, set missing=mean.");
    }

    private double mean(Column column) {
        // Halves keep the difference of two huge values finite.
        double mean = 0;
        int count = 0;
        for (int row = 0; row < rows; row++) {
            double value = column.values().get(row);
            if (!Double.isNaN(value)) {
                count++;
                mean += (value / 2 - mean / 2) / count * 2;
            }
        }
        return mean;
    }

    private double[] weights(Column column) {
        boolean anyPositive = false;
        for (int row = 0; row < rows; row++) {
            double weight = column.values().get(row);
            if (weight < 0) {
                throw places.refuse(column, row, "the weight " + weight + " is negative. Weights must be 0 or more.");
            }
            anyPositive |= weight > 0 && !dropped.get(row);
        }
        if (!anyPositive) {
            throw DatasetException.unusable(
                            "Every weight in " + Phrases.quote(column.name()) + " is 0. At least one must be positive.")
                    .settledBy("weightColumn");
        }
        return gather(List.of(column));
    }

    /** Lays the kept rows out one after another, a block of rows at a time so that both sides stay in the cache. */
    private double[] gather(List<Column> columns) {
        int dimensions = columns.size();
        double[] flat = reading.allocate((rows - dropped.cardinality()) * dimensions);
        int point = 0;
        for (int from = dropped.nextClearBit(0); from < rows; ) {
            int to = from + 1;
            while (to < rows && to % BLOCK != 0 && !dropped.get(to)) {
                to++;
            }
            for (int axis = 0; axis < dimensions; axis++) {
                columns.get(axis).values().copy(from, to, flat, point * dimensions + axis, dimensions);
            }
            point += to - from;
            from = dropped.nextClearBit(to);
        }
        return flat;
    }

    private @Nullable RowIds ids(@Nullable Column column) {
        if (column == null) {
            return null;
        }
        TextStore texts = Objects.requireNonNull(column.texts());
        texts.padTo(rows);
        return texts.toIds(column.name());
    }

    private RowMap rowMap() {
        var droppedRows = new ByteStore(reading);
        dropped.stream().forEach(droppedRows::addInt);
        RowMap lines = places.lines();
        return new RowMap(rows, droppedRows.toInts(), lines.runStarts(), lines.runLines());
    }
}
