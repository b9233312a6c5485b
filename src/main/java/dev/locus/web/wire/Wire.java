package dev.locus.web.wire;

import dev.locus.datasets.RowMap;
import dev.locus.geometry.Points;
import dev.locus.jobs.internal.options.ValueType;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How the engine's values appear in JSON. */
public final class Wire {
    private Wire() {}

    /** A constant in lower case, with hyphens. */
    public static String name(Enum<?> constant) {
        return ValueType.word(constant);
    }

    /** A list whose items are made as it is written, so that no second copy of an array is ever on the heap. */
    public static <T extends @Nullable Object> List<T> view(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                Objects.checkIndex(index, size);
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    public static List<double[]> rows(Points points) {
        return view(points.size(), points::row);
    }

    /** One item for each row of a file: that of the row's point, or {@code dropped}. */
    static <T> List<T> byFileRow(RowMap rows, IntFunction<T> ofPoint, T dropped) {
        return view(rows.fileRows(), row -> {
            int point = rows.pointOf(row);
            return point < 0 ? dropped : ofPoint.apply(point);
        });
    }
}
