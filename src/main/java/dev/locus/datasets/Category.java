package dev.locus.datasets;

import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.cell.Labels;
import dev.locus.geometry.Points;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * A column whose cells are labels. Each of its values has an axis of the points, which is 1 in the rows that have the
 * value and 0 in the others. These axes come after all numeric ones.
 *
 * @param column the name of the file's column
 * @param values distinct, in the order of their axes
 * @param firstAxis the axis of the first value; the others follow it
 */
public record Category(String column, List<String> values, int firstAxis) {
    /** The most values that a file's column may have. It admits the world's countries. */
    public static final int MOST_VALUES = 256;

    public Category {
        values = List.copyOf(values);
        if (values.isEmpty() || firstAxis < 0) {
            throw new IllegalArgumentException("A category needs at least one value, and an axis of 0 or more.");
        }
    }

    /** How many of a dataset's axes are numbers. They are the first ones. */
    public static int numericAxes(List<Category> categories, int dimensions) {
        return categories.isEmpty() ? dimensions : categories.get(0).firstAxis();
    }

    /** The axis after that of the last value. */
    public int endAxis() {
        return firstAxis + values.size();
    }

    /** The names of its axes, such as {@code plan=annual}. */
    public List<String> axisNames() {
        return values.stream().map(value -> column + "=" + value).toList();
    }

    /**
     * Gives the index of the value that a cell is, or -1. Padding does not count, 1.0 is 1, and TRUE is true. A cell
     * that is no value so may still be one with other decimals, as 0,20 is 0.2, or without the apostrophe that a
     * download put before it. Make it once for many cells.
     */
    public ToIntFunction<String> finder() {
        Map<String, Integer> indices = new HashMap<>();
        Map<String, Integer> loose = new HashMap<>();
        for (int index = 0; index < values.size(); index++) {
            indices.put(values.get(index), index);
            indices.putIfAbsent(Labels.key(values.get(index)), index);
            loose.putIfAbsent(Labels.looseKey(values.get(index)), index);
        }
        return cell -> {
            Integer index = indices.get(cell);
            index = index != null ? index : indices.get(Labels.key(cell));
            return index != null ? index : loose.getOrDefault(Labels.looseKey(cell), -1);
        };
    }

    /** The index of a point's value, or -1 if it has none of them, or only shares because its cell was empty. */
    public int valueOf(Points points, int point) {
        for (int value = 0; value < values.size(); value++) {
            if (points.get(point, firstAxis + value) == 1) {
                return value;
            }
        }
        return -1;
    }

    /** The heap that it takes. */
    public long bytes() {
        return HeapSize.of(column) + values.stream().mapToLong(HeapSize::of).sum();
    }
}
