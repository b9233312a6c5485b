package dev.locus.datasets;

import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.cell.ShortestForm;
import dev.locus.datasets.internal.kept.CellTexts;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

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
     * @param text false if every cell is one number or stands for a missing one; true for ids and categories
     */
    public record Column(String name, Role role, boolean text) {}

    private final Dataset dataset;
    private final List<FileColumn> sources;
    private final List<Column> columns;

    FileTable(Dataset dataset) {
        this.dataset = dataset;
        sources = dataset.fileColumns().isEmpty() ? plainColumns(dataset) : dataset.fileColumns();
        columns = sources.stream().map(FileColumn::heading).toList();
    }

    public List<Column> columns() {
        return columns;
    }

    /** The file's rows, with the dropped ones. */
    public int rows() {
        return dataset.rowMap().fileRows();
    }

    /** A cell as it was written, if that was kept, and else its value's shortest form. Both count from 0. */
    public String cell(int fileRow, int column) {
        FileColumn source = sources.get(column);
        Role role = source.heading().role();
        if (role == Role.ID) {
            return Objects.requireNonNull(dataset.ids()).get(fileRow);
        }
        CellTexts texts = source.texts();
        String text = texts == null ? null : texts.get(fileRow);
        if (text != null) {
            return text;
        }
        int width = widthOf(source);
        if (width == 0) {
            return role == Role.CATEGORY ? label(fileRow, source.heading().name()) : "";
        }
        return width == 1 && role != Role.VECTOR
                ? ShortestForm.of(number(source, fileRow, 0), source.floats())
                : ShortestForm.ofVector(width, part -> number(source, fileRow, part), source.floats());
    }

    /** The cell's number; NaN if it is missing, is no bare number, or may be a fraction or thousands, as 1,234 may. */
    public double number(int fileRow, int column) {
        Numeral numeral = Numeral.of(cell(fileRow, column));
        boolean doubtful = numeral.form() == Form.COMMA_IN_DOUBT;
        return doubtful || !numeral.unit().isEmpty() ? Double.NaN : numeral.value();
    }

    /** Whether no cell has a character outside ASCII. It prints no cell to find out. */
    public boolean isAscii() {
        RowIds ids = dataset.ids();
        return (ids == null || isAscii(ids.utf8()))
                && sources.stream().map(FileColumn::texts).allMatch(texts -> texts == null || isAscii(texts.utf8()))
                && dataset.categories().stream()
                        .flatMap(category -> category.values().stream())
                        .flatMapToInt(String::chars)
                        .allMatch(letter -> letter <= Byte.MAX_VALUE);
    }

    List<FileColumn> sources() {
        return sources;
    }

    /** How many numbers a cell has, where it has no text. */
    static int widthOf(FileColumn source) {
        Points numbers = source.numbers();
        return numbers == null ? source.axes().length : numbers.dimensions();
    }

    double number(FileColumn source, int fileRow, int part) {
        int row = fileRow;
        if (source.axes().length > 0) {
            int point = dataset.rowMap().pointOf(fileRow);
            if (point >= 0) {
                return dataset.points().get(point, source.axes()[part]);
            }
            row = Arrays.binarySearch(dataset.rowMap().dropped(), fileRow);
        }
        Points numbers = source.numbers();
        return numbers == null ? Double.NaN : numbers.get(row, part);
    }

    /** The table of a dataset that says nothing of its file's: the id, the numbers and then the categories. */
    static List<FileColumn> plainColumns(Dataset dataset) {
        var plain = new ArrayList<FileColumn>();
        RowIds ids = dataset.ids();
        if (ids != null) {
            plain.add(FileColumn.plain(new Column(ids.column(), Role.ID, true), false));
        }
        boolean floats = dataset.points().floats() != null;
        List<String> names = dataset.columns();
        for (int axis = 0; axis < Category.numericAxes(dataset.categories(), names.size()); axis++) {
            plain.add(FileColumn.plain(new Column(names.get(axis), Role.NUMBER, false), floats, axis));
        }
        for (Category category : dataset.categories()) {
            plain.add(FileColumn.plain(new Column(category.column(), Role.CATEGORY, true), false));
        }
        return plain;
    }

    private String label(int fileRow, String column) {
        int point = dataset.rowMap().pointOf(fileRow);
        for (Category category : dataset.categories()) {
            int value = point >= 0 && category.column().equals(column) ? category.valueOf(dataset.points(), point) : -1;
            if (value >= 0) {
                return category.values().get(value);
            }
        }
        return "";
    }

    private static boolean isAscii(byte[] utf8) {
        int bits = 0;
        for (byte each : utf8) {
            bits |= each;
        }
        return bits >= 0;
    }
}
