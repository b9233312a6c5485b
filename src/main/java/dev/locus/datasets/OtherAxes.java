package dev.locus.datasets;

import dev.locus.datasets.FileTable.Role;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dataset's rows on other axes. */
final class OtherAxes {
    /**
     * One axis of the new points.
     *
     * @param from the axis of the source that it copies unchanged, or -1
     * @param value gives its value for a point
     * @param column the name of the source's axis or categorical column that it is made of
     */
    record Axis(String name, int from, IntToDoubleFunction value, String column) {
        static Axis copying(Dataset source, int from) {
            String name = source.columns().get(from);
            return new Axis(name, from, point -> source.points().get(point, from), name);
        }
    }

    private final Dataset source;
    private final List<Axis> axes;
    private final List<Category> categories;
    private final MemoryReservation memory;

    /** @param memory asked for the new values, unless the present ones serve */
    OtherAxes(Dataset source, List<Axis> axes, List<Category> categories, MemoryReservation memory) {
        this.source = source;
        this.axes = axes;
        this.categories = categories;
        this.memory = memory;
    }

    /** @param reason why the source's other columns are left out */
    Dataset toDataset(String reason, List<String> warnings) {
        boolean same = axes.size() == source.columns().size()
                && IntStream.range(0, axes.size()).allMatch(axis -> axes.get(axis).from == axis);
        Points points = same ? source.points() : points();
        List<String> names = axes.stream().map(Axis::name).toList();
        Set<String> used = Set.copyOf(axes.stream().map(Axis::column).toList());
        var ignored = new ArrayList<>(source.ignoredColumns());
        ignored.removeIf(column -> used.contains(column.name()));
        numericNames().stream()
                .filter(name -> !used.contains(name))
                .forEach(name -> ignored.add(new IgnoredColumn(name, reason)));
        Preview preview = source.preview();
        return new Dataset(
                points,
                names,
                ignored,
                source.ids(),
                source.rowMap(),
                warnings,
                preview == null ? null : preview.narrowedTo(names, points, source.rowMap(), source.ids()),
                source.siting(),
                categories,
                same ? source.fileColumns() : fileColumns(used));
    }

    private List<String> numericNames() {
        return source.columns()
                .subList(
                        0,
                        Category.numericAxes(
                                source.categories(), source.columns().size()));
    }

    private Points points() {
        Points from = source.points();
        IntToDoubleFunction[] values = axes.stream().map(Axis::value).toArray(IntToDoubleFunction[]::new);
        return tabulate(from.size(), values, from.floats() != null).withWeights(from.weights());
    }

    private Points tabulate(int rows, IntToDoubleFunction[] columns, boolean floats) {
        int width = columns.length;
        if ((long) rows * width > Points.MAX_VALUES) {
            throw DatasetException.tooLarge("With a column for each value of each category, the rows would have more"
                    + " than " + Points.MAX_VALUES + " cells. Send them in parts.");
        }
        memory.reserve((long) (floats ? Float.BYTES : Double.BYTES) * rows * width);
        if (!floats) {
            var flat = new double[rows * width];
            Arrays.setAll(flat, index -> columns[index % width].applyAsDouble(index / width));
            return Points.of(flat, width);
        }
        var flat = new float[rows * width];
        for (int index = 0; index < flat.length; index++) {
            flat[index] = (float) columns[index % width].applyAsDouble(index / width);
        }
        return Points.ofFloats(flat, width, null);
    }

    private List<FileColumn> fileColumns(Set<String> used) {
        FileTable table = source.table();
        Map<Integer, Integer> moved = new HashMap<>();
        IntStream.range(0, axes.size()).forEach(axis -> moved.put(axes.get(axis).from, axis));
        int numeric = Category.numericAxes(categories, axes.size());
        Set<String> labelled = Set.copyOf(
                axes.subList(numeric, axes.size()).stream().map(Axis::column).toList());
        var columns = new ArrayList<FileColumn>();
        for (FileColumn column : table.sources()) {
            Role role = roleOf(column, labelled, used);
            if (role == null) {
                continue;
            }
            FileTable.Column old = column.heading();
            var heading = new FileTable.Column(old.name(), role, old.text() || role == Role.CATEGORY);
            int[] newAxes = Arrays.stream(column.axes())
                    .map(axis -> moved.getOrDefault(axis, -1))
                    .toArray();
            boolean onAxes = Arrays.stream(newAxes).allMatch(axis -> axis >= 0);
            columns.add(new FileColumn(
                    heading,
                    column.kept(),
                    column.floats(),
                    onAxes ? newAxes : new int[0],
                    onAxes ? column.numbers() : numbersOf(column, table),
                    column.texts()));
        }
        return columns;
    }

    /** Null for a column that is neither clustered nor kept any more. */
    private static @Nullable Role roleOf(FileColumn column, Set<String> labelled, Set<String> used) {
        String name = column.heading().name();
        Role role = column.heading().role();
        if (role != Role.ID && labelled.contains(name)) {
            return Role.CATEGORY;
        }
        boolean stays = switch (role) {
            case ID, WEIGHT, KEPT -> true;
            case NUMBER -> used.contains(name);
            case VECTOR ->
                used.stream().anyMatch(axis -> ColumnNames.wholeOf(axis).equals(name));
            case CATEGORY -> false;
        };
        return stays ? role : column.kept() ? Role.KEPT : null;
    }

    /** The numbers of every row, for a column that the new axes do not hold as they were. */
    private Points numbersOf(FileColumn column, FileTable table) {
        var parts = new IntToDoubleFunction[column.axes().length];
        Arrays.setAll(parts, part -> row -> table.number(column, row, part));
        return tabulate(table.rows(), parts, column.floats());
    }
}
