package dev.locus.datasets;

import dev.locus.datasets.OtherAxes.Axis;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Coordinates;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read. It is immutable, and all its coordinates and weights are finite.
 *
 * @param columns one distinct name per dimension
 * @param preview null for points that came from no file, or that were stored without one
 * @param siting {@link SitingValues#NONE} unless a column for siting was read
 * @param categories the columns of labels, in the order of their axes
 * @param fileColumns what {@link #table} is made of; empty if the ids and the points, in their order, say all
 */
public record Dataset(
        Points points,
        List<String> columns,
        List<IgnoredColumn> ignoredColumns,
        @Nullable RowIds ids,
        RowMap rowMap,
        List<String> warnings,
        @Nullable Preview preview,
        SitingValues siting,
        List<Category> categories,
        List<FileColumn> fileColumns) {

    public Dataset {
        columns = List.copyOf(columns);
        ignoredColumns = List.copyOf(ignoredColumns);
        warnings = List.copyOf(warnings);
        categories = List.copyOf(categories);
        fileColumns = List.copyOf(fileColumns);
        if (!siting.fits(points.size())) {
            throw new IllegalArgumentException("Each array of siting values needs one value for each point.");
        }
    }

    /** A dataset that keeps nothing of its file but the ids. */
    public Dataset(
            Points points,
            List<String> columns,
            List<IgnoredColumn> ignoredColumns,
            @Nullable RowIds ids,
            RowMap rowMap,
            List<String> warnings,
            @Nullable Preview preview,
            SitingValues siting,
            List<Category> categories) {
        this(points, columns, ignoredColumns, ids, rowMap, warnings, preview, siting, categories, List.of());
    }

    /** A dataset without categories. */
    public Dataset(
            Points points,
            List<String> columns,
            List<IgnoredColumn> ignoredColumns,
            @Nullable RowIds ids,
            RowMap rowMap,
            List<String> warnings,
            @Nullable Preview preview,
            SitingValues siting) {
        this(points, columns, ignoredColumns, ids, rowMap, warnings, preview, siting, List.of());
    }

    /** A dataset without values for siting. */
    public Dataset(
            Points points,
            List<String> columns,
            List<IgnoredColumn> ignoredColumns,
            @Nullable RowIds ids,
            RowMap rowMap,
            List<String> warnings,
            @Nullable Preview preview) {
        this(points, columns, ignoredColumns, ids, rowMap, warnings, preview, SitingValues.NONE);
    }

    /** A dataset without a preview, and without values for siting. */
    public Dataset(
            Points points,
            List<String> columns,
            List<IgnoredColumn> ignoredColumns,
            @Nullable RowIds ids,
            RowMap rowMap,
            List<String> warnings) {
        this(points, columns, ignoredColumns, ids, rowMap, warnings, null);
    }

    /** Points that came from no file, under the names {@code column1}, {@code column2} and so on. */
    public static Dataset of(Points points) {
        List<String> names = IntStream.range(0, points.dimensions())
                .mapToObj(ColumnNames::generated)
                .toList();
        return new Dataset(points, names, List.of(), null, RowMap.identity(points.size()), List.of());
    }

    /** The rows as the user sent them. */
    public FileTable table() {
        return new FileTable(this);
    }

    /** The heap that it takes. */
    public long bytes() {
        long bytes = points.bytes() + siting.bytes() + rowMap.bytes() + (ids == null ? 0 : ids.bytes());
        bytes += preview == null ? 0 : preview.bytes();
        bytes += columns.stream().mapToLong(HeapSize::of).sum();
        bytes += categories.stream().mapToLong(Category::bytes).sum();
        bytes += fileColumns.stream().mapToLong(FileColumn::bytes).sum();
        bytes += warnings.stream().mapToLong(HeapSize::of).sum();
        return bytes
                + ignoredColumns.stream()
                        .mapToLong(column -> HeapSize.of(column.name()) + HeapSize.of(column.reason()))
                        .sum();
    }

    /**
     * The latitude and the longitude, in that order, found by name and checked to be in range.
     *
     * @param memory asked for the new values, unless the present ones serve
     */
    public Dataset geographic(MemoryReservation memory) {
        if (!categories.isEmpty()) {
            throw DatasetException.unusable(Coordinates.NO_CATEGORIES);
        }
        var notes = new ArrayList<>(warnings);
        int[] axes = Coordinates.find(columns, false, notes);
        boolean wrap = Coordinates.runTo360(
                IntStream.range(0, points.size()).mapToDouble(point -> points.get(point, axes[1])));
        Axis longitude = Axis.copying(this, axes[1]);
        if (wrap) {
            notes.add(Coordinates.WRAPPED);
            // A float above 180, less 360, is a float again.
            String name = longitude.name();
            longitude = new Axis(name, -1, point -> Coordinates.signed(points.get(point, axes[1])), name);
        }
        Dataset picked = new OtherAxes(this, List.of(Axis.copying(this, axes[0]), longitude), List.of(), memory)
                .toDataset(Coordinates.OTHER_COLUMN, notes);
        for (int point = 0; point < points.size(); point++) {
            for (int axis = 0; axis < 2; axis++) {
                double value = picked.points.get(point, axis);
                if (!Coordinates.inRange(axis, value)) {
                    int fileRow = rowMap.fileRowOf(point);
                    String place = rowMap.describe(fileRow) + ", column " + Phrases.quote(picked.columns.get(axis));
                    throw DatasetException.unusable("In " + place + ", " + Coordinates.outOfRange(axis, value))
                            .at(rowMap.lineOf(fileRow), 0);
                }
            }
        }
        return picked;
    }

    /**
     * The columns that a model was fitted on, in its order: by name, or by position when either side has no names.
     *
     * @param memory asked for the new values, unless the present ones serve
     */
    public Dataset alignedTo(List<String> wanted, MemoryReservation memory) {
        return alignedTo(wanted, List.of(), memory);
    }

    /**
     * The same for a model with categories. A value that the model does not know is 0 on all of its category's axes.
     *
     * @param wanted all the model's columns, with those of its categories
     */
    public Dataset alignedTo(List<String> wanted, List<Category> wantedCategories, MemoryReservation memory) {
        return new Alignment(this, wanted, wantedCategories, memory).aligned();
    }
}
