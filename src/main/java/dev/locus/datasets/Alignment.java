package dev.locus.datasets;

import dev.locus.datasets.OtherAxes.Axis;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Brings a dataset into the columns that a model was fitted on. */
final class Alignment {
    private final Dataset source;
    private final List<String> wanted;
    private final List<Category> categories;
    private final MemoryReservation memory;
    private final List<String> numeric;
    private final List<String> wantedNumeric;
    private long scratch;

    Alignment(Dataset source, List<String> wanted, List<Category> categories, MemoryReservation memory) {
        this.source = source;
        this.wanted = wanted;
        this.categories = categories;
        this.memory = memory;
        numeric = source.columns()
                .subList(
                        0,
                        Category.numericAxes(
                                source.categories(), source.columns().size()));
        wantedNumeric = wanted.subList(0, Category.numericAxes(categories, wanted.size()));
    }

    Dataset aligned() {
        boolean byPosition = matchByPosition(wantedNumeric, numeric);
        if (byPosition && categories.isEmpty() && source.categories().isEmpty()) {
            return source;
        }
        List<Axis> axes;
        if (isSpreadOut()) {
            axes = copies(wanted, source.columns(), matchByPosition(wanted, source.columns()));
        } else {
            axes = new ArrayList<>(copies(wantedNumeric, numeric, byPosition));
            for (int index = 0; index < categories.size(); index++) {
                axes.addAll(axesOf(index));
            }
        }
        Dataset aligned =
                new OtherAxes(source, axes, categories, memory).toDataset("not used by the job", source.warnings());
        if (scratch > 0) {
            memory.release(scratch);
        }
        return aligned;
    }

    private static boolean matchByPosition(List<String> some, List<String> others) {
        return some.size() == others.size() && (ColumnNames.allGenerated(some) || ColumnNames.allGenerated(others));
    }

    /** Whether the source has a column of shares for each value already, as a result's centres have. */
    private boolean isSpreadOut() {
        if (categories.isEmpty() || !source.categories().isEmpty()) {
            return false;
        }
        var index = new ColumnNames.Index(numeric);
        if (wanted.stream().allMatch(name -> index.of(name) >= 0)) {
            return true;
        }
        Points points = source.points();
        return matchByPosition(wanted, numeric)
                && IntStream.range(0, points.size())
                        .allMatch(point -> IntStream.range(wantedNumeric.size(), wanted.size())
                                .allMatch(axis -> Math.abs(points.get(point, axis) - 0.5) <= 0.5 + Math.ulp(1f)));
    }

    private List<Axis> copies(List<String> names, List<String> present, boolean byPosition) {
        int[] axes = byPosition
                ? IntStream.range(0, names.size()).toArray()
                : names.stream().mapToInt(new ColumnNames.Index(present)::of).toArray();
        if (Arrays.stream(axes).anyMatch(axis -> axis < 0)) {
            throw DatasetException.unusable("The clustering used the columns " + Phrases.list(names)
                    + ", but this dataset has " + Phrases.list(source.columns())
                    + ". Upload it with those columns.");
        }
        return Arrays.stream(axes).mapToObj(axis -> Axis.copying(source, axis)).toList();
    }

    private List<Axis> axesOf(int index) {
        Category category = categories.get(index);
        List<String> present = columnsOf(source.categories());
        int found = new ColumnNames.Index(present).of(category.column());
        if (found < 0 && matchByPosition(columnsOf(categories), present)) {
            found = index;
        }
        return found < 0
                ? fromCells(category)
                : fromAxes(category, source.categories().get(found));
    }

    private static List<String> columnsOf(List<Category> categories) {
        return categories.stream().map(Category::column).toList();
    }

    private List<Axis> fromAxes(Category category, Category present) {
        int[] found = present.values().stream().mapToInt(category.finder()).toArray();
        List<String> names = category.axisNames();
        var axes = new ArrayList<Axis>();
        for (int value = 0; value < names.size(); value++) {
            int wantedValue = value;
            // The file may spell one of the model's values in several ways.
            int[] from = IntStream.range(0, found.length)
                    .filter(spelling -> found[spelling] == wantedValue)
                    .map(spelling -> present.firstAxis() + spelling)
                    .toArray();
            axes.add(new Axis(
                    names.get(value), from.length == 1 ? from[0] : -1, point -> sum(point, from), present.column()));
        }
        return axes;
    }

    private double sum(int point, int[] axes) {
        double sum = 0;
        for (int axis : axes) {
            sum += source.points().get(point, axis);
        }
        return sum;
    }

    private List<Axis> fromCells(Category category) {
        FileTable table = source.table();
        int column = new ColumnNames.Index(
                        table.columns().stream().map(FileTable.Column::name).toList())
                .of(category.column());
        if (column < 0 || !isAsWritten(table.sources().get(column))) {
            throw DatasetException.unusable("The clustering used " + Phrases.quote(category.column())
                    + " as a category, but this dataset has not kept such a column. Upload it with that column in"
                    + " keepColumns or categoricalColumns.");
        }
        int points = source.points().size();
        memory.reserve((long) Integer.BYTES * points);
        scratch += (long) Integer.BYTES * points;
        ToIntFunction<String> finder = category.finder();
        var values = new int[points];
        Arrays.setAll(
                values, point -> finder.applyAsInt(table.cell(source.rowMap().fileRowOf(point), column)));
        List<String> names = category.axisNames();
        String name = table.columns().get(column).name();
        return IntStream.range(0, names.size())
                .mapToObj(value -> new Axis(names.get(value), -1, point -> values[point] == value ? 1 : 0, name))
                .toList();
    }

    /** A code such as 007 that was only read as a number would be taken for another value. */
    private static boolean isAsWritten(FileColumn column) {
        return column.kept() || column.hasEveryText() || column.heading().role() == FileTable.Role.ID;
    }
}
