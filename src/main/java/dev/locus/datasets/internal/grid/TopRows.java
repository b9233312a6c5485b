package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.cell.StatusFlags;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's first rows. The lower half of them shows what each column holds, and any row can be held against that. */
final class TopRows {
    private enum Content {
        NOTHING,
        WORD,
        NUMBER,
        QUANTITY
    }

    /** Words straight after the mark, unlike a colour such as #ff0000 or an error such as #DIV/0!. */
    private static final Pattern TIGHT_COMMENT =
            Pattern.compile("(?s)(?!#\\p{XDigit}{3,8}$|#[A-Z/0]+[!?]$|#N/?[A-Z]\\b)#+\\p{L}.*");

    private final List<GridRow> rows;
    private final boolean blanks;
    private final MergedCells merged;

    /** Vectors and points stand in for numbers in a table that has no others. */
    private final boolean onlyPacked;

    private final Content[] usual;
    private final int narrowest;
    private final int mostFields;

    /**
     * @param rows at least one, and none that is empty
     * @param blanks whether runs of blanks parted the fields
     */
    TopRows(List<GridRow> rows, boolean blanks, MergedCells merged) {
        this.rows = rows;
        this.blanks = blanks;
        this.merged = merged;
        List<GridRow> plain = rows.stream().filter(row -> !row.hasCommentMark()).toList();
        List<GridRow> telling = plain.stream().anyMatch(GridRow::hasNumber) ? plain : rows;
        List<GridRow> lower = telling.subList(telling.size() / 2, telling.size());
        onlyPacked = lower.stream().noneMatch(GridRow::hasNumber);
        narrowest = lower.stream()
                .filter(GridRow::hasNumber)
                .mapToInt(GridRow::extent)
                .min()
                .orElse(0);
        mostFields = lower.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        int width = rows.stream().mapToInt(GridRow::extent).max().orElse(0);
        usual = IntStream.range(0, width)
                .mapToObj(column -> commonest(lower, column))
                .toArray(Content[]::new);
    }

    GridRow row(int index) {
        return rows.get(index);
    }

    int size() {
        return rows.size();
    }

    /** The rows with numbers that follow the given one, without comments. */
    List<GridRow> dataBelow(int index) {
        return rows.stream()
                .skip(index + 1L)
                .filter(row -> row.hasNumber() && !row.hasCommentMark())
                .toList();
    }

    /** The first cell of each of those rows, or NaN where it is no number. */
    double[] firstColumnBelow(int index) {
        return dataBelow(index).stream()
                .mapToDouble(row -> row.cell(0).numeral().value())
                .toArray();
    }

    MergedCells merged() {
        return merged;
    }

    boolean blanks() {
        return blanks;
    }

    /** The fewest cells that a lower row has up to its last filled one. */
    int narrowest() {
        return narrowest;
    }

    /** The most cells that a lower row has. */
    int mostFields() {
        return mostFields;
    }

    /** How many columns hold anything in the lower rows. */
    int usualFill() {
        return (int) Arrays.stream(usual)
                .filter(content -> content != Content.NOTHING)
                .count();
    }

    boolean isNumeric(int column) {
        return column < usual.length && (usual[column] == Content.NUMBER || usual[column] == Content.QUANTITY);
    }

    boolean isText(int column) {
        return column < usual.length && usual[column] == Content.WORD;
    }

    IntStream numericColumns() {
        return IntStream.range(0, usual.length).filter(this::isNumeric);
    }

    boolean hasNumbers() {
        return numericColumns().findAny().isPresent();
    }

    /** How many numeric columns hold their usual content in a row. */
    long fits(GridRow row) {
        return numericColumns()
                .filter(column -> content(row, column) == usual[column])
                .count();
    }

    /** How many numeric columns hold something else. */
    long misfits(GridRow row) {
        return numericColumns()
                .filter(column -> content(row, column) != usual[column] && content(row, column) != Content.NOTHING)
                .count();
    }

    /**
     * Whether a row that starts with # is no data. A label may start so too, and then the row fits the table.
     *
     * @param ragged whether it has more or fewer fields than the table
     */
    boolean isComment(GridRow row, boolean ragged) {
        if (row.hasCommentMark()) {
            return ragged || !row.hasNumber() || misfits(row) > 0;
        }
        boolean tight = TIGHT_COMMENT.matcher(row.cell(0).text()).matches();
        return (row.isComment() && ragged && !row.hasNumber()) || (tight && (isNumeric(0) || (blanks && ragged)));
    }

    /** Numbers win a tie. */
    private Content commonest(List<GridRow> lower, int column) {
        var counts = new EnumMap<Content, Integer>(Content.class);
        lower.forEach(row -> counts.merge(content(row, column), 1, Integer::sum));
        Content commonest = Content.NOTHING;
        int most = 1;
        for (Content content : List.of(Content.WORD, Content.QUANTITY, Content.NUMBER)) {
            if (counts.getOrDefault(content, 0) >= most) {
                commonest = content;
                most = counts.getOrDefault(content, 0);
            }
        }
        return commonest;
    }

    private Content content(GridRow row, int column) {
        GridCell cell = row.cell(column);
        Numeral numeral = cell.numeral();
        if (numeral.isNumber()) {
            // At the very top, "5 s" is more likely a name than a flagged value.
            boolean flagged = StatusFlags.isFlagged(cell.text(), numeral.unit())
                    && !(row.line() == rows.get(0).line() && StatusFlags.isDuration(numeral.unit()));
            return numeral.unit().isEmpty() || flagged ? Content.NUMBER : Content.QUANTITY;
        }
        if (numeral.form() != Form.WORD) {
            return Content.NOTHING;
        }
        return onlyPacked && cell.isPacked() ? Content.NUMBER : Content.WORD;
    }
}
