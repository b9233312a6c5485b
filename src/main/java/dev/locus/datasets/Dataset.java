package dev.locus.datasets;

import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Coordinates;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Phrases;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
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
        List<Category> categories) {

    public Dataset {
        columns = List.copyOf(columns);
        ignoredColumns = List.copyOf(ignoredColumns);
        warnings = List.copyOf(warnings);
        categories = List.copyOf(categories);
        if (!siting.fits(points.size())) {
            throw new IllegalArgumentException("Each array of siting values needs one value for each point.");
        }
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
        var notes = new ArrayList<>(warnings);
        int[] axes = Coordinates.find(columns, false, notes);
        boolean wrap = Coordinates.runTo360(
                IntStream.range(0, points.size()).mapToDouble(point -> points.get(point, axes[1])));
        if (wrap) {
            notes.add(Coordinates.WRAPPED);
        }
        Dataset picked = pick(axes, wrap, Coordinates.OTHER_COLUMN, notes, memory);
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
        if (wanted.size() == columns.size()
                && (ColumnNames.allGenerated(wanted) || ColumnNames.allGenerated(columns))) {
            return this;
        }
        int[] axes =
                wanted.stream().mapToInt(new ColumnNames.Index(columns)::of).toArray();
        if (Arrays.stream(axes).anyMatch(axis -> axis < 0)) {
            throw DatasetException.unusable("The job used the columns " + Phrases.list(wanted)
                    + ", but this dataset has " + Phrases.list(columns) + ". Upload it with the job's columns.");
        }
        return pick(axes, false, "not used by the job", warnings, memory);
    }

    /**
     * The same for a model with categories. A value that the model does not know is 0 on all of its category's axes.
     *
     * @param wanted all the model's columns, with those of its categories
     */
    public Dataset alignedTo(List<String> wanted, List<Category> wantedCategories, MemoryReservation memory) {
        return alignedTo(wanted, memory);
    }

    /** @param wrap whether the second axis holds longitudes from 0 to 360 */
    private Dataset pick(int[] axes, boolean wrap, String reason, List<String> notes, MemoryReservation memory) {
        if (!wrap && Arrays.equals(axes, IntStream.range(0, columns.size()).toArray())) {
            return new Dataset(points, columns, ignoredColumns, ids, rowMap, notes, preview, siting);
        }
        Points picked = points.floats() == null ? pickDoubles(axes, wrap, memory) : pickFloats(axes, wrap, memory);
        List<String> names = Arrays.stream(axes).mapToObj(columns::get).toList();
        var ignored = new ArrayList<>(ignoredColumns);
        columns.stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> ignored.add(new IgnoredColumn(name, reason)));
        Preview narrowed = preview == null ? null : preview.narrowedTo(names, picked, rowMap, ids);
        return new Dataset(picked, names, ignored, ids, rowMap, notes, narrowed, siting);
    }

    private Points pickDoubles(int[] axes, boolean wrap, MemoryReservation memory) {
        memory.reserve((long) Double.BYTES * points.size() * axes.length);
        var values = new double[points.size() * axes.length];
        Arrays.setAll(values, index -> picked(index, axes, wrap));
        return Points.of(values, axes.length, points.weights());
    }

    /** A float above 180, less 360, is a float again. */
    private Points pickFloats(int[] axes, boolean wrap, MemoryReservation memory) {
        memory.reserve((long) Float.BYTES * points.size() * axes.length);
        var values = new float[points.size() * axes.length];
        for (int index = 0; index < values.length; index++) {
            values[index] = (float) picked(index, axes, wrap);
        }
        return Points.ofFloats(values, axes.length, points.weights());
    }

    private double picked(int index, int[] axes, boolean wrap) {
        int axis = index % axes.length;
        double value = points.get(index / axes.length, axes[axis]);
        return wrap && axis == 1 ? Coordinates.signed(value) : value;
    }
}
