package dev.locus.datasets;

import dev.locus.datasets.internal.cell.ShortestForm;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.List;

/**
 * A dataset as the table that the user sent: the id, the clustered and the kept columns in the file's order, with a
 * cell for every row, dropped or not. It is a view that copies nothing, and any thread may read it.
 */
public final class FileTable {
    /** What a column is to the clustering. */
    public enum Role {
        ID,
        /** One clustered number. */
        NUMBER,
        /** Several clustered numbers in one cell. */
        VECTOR,
        CATEGORY,
        /** The weights, if they were kept. */
        WEIGHT,
        /** Carried along only. */
        KEPT
    }

    /**
     * One column of the table.
     *
     * @param text false if every cell is a number or stands for a missing one
     */
    public record Column(String name, Role role, boolean text) {}

    private final Dataset dataset;
    private final List<Column> columns = new ArrayList<>();

    FileTable(Dataset dataset) {
        this.dataset = dataset;
        if (dataset.ids() != null) {
            columns.add(new Column(dataset.ids().column(), Role.ID, true));
        }
        int numeric =
                Category.numericAxes(dataset.categories(), dataset.columns().size());
        dataset.columns().subList(0, numeric).forEach(name -> columns.add(new Column(name, Role.NUMBER, false)));
        dataset.categories().forEach(category -> columns.add(new Column(category.column(), Role.CATEGORY, true)));
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The file's rows, with the dropped ones. */
    public int rows() {
        return dataset.rowMap().fileRows();
    }

    /** A cell as it was written, if that was kept, and else its value's shortest form. Both count from 0. */
    public String cell(int fileRow, int column) {
        RowIds ids = dataset.ids();
        if (ids != null && column == 0) {
            return ids.get(fileRow);
        }
        int point = dataset.rowMap().pointOf(fileRow);
        if (point < 0) {
            return "";
        }
        Points points = dataset.points();
        int axis = ids == null ? column : column - 1;
        int numeric = Category.numericAxes(dataset.categories(), points.dimensions());
        if (axis < numeric) {
            return ShortestForm.of(points.get(point, axis), points.floats() != null);
        }
        Category category = dataset.categories().get(axis - numeric);
        int value = category.valueOf(points, point);
        return value < 0 ? "" : category.values().get(value);
    }
}
