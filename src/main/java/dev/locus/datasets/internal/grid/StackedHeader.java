package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Sequences;
import dev.locus.datasets.internal.cell.Numeral.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A header of one or more rows. An upper row names groups of columns, by a merged cell or by repeating the name as
 * pandas does, and each column's names are joined: {@code Sales 2022}.
 */
final class StackedHeader {
    private static final int MOST_LEVELS = 5;

    private final TopRows top;
    private int first;
    private int last;

    /** Whether a last row names the index, as pandas writes it below several rows of names. */
    private boolean indexNames;

    /** Grows a header from a row that is known to be part of it. */
    StackedHeader(TopRows top, int known) {
        this.top = top;
        first = known;
        last = known;
        growUpwards();
        while (last - first + 1 < MOST_LEVELS && continuesBelow(top, last) && !isCompleteAboveNumbers()) {
            last++;
        }
        growUpwards();
        indexNames = last > first && last + 2 < top.size() && namesIndex(last + 1);
    }

    /** Whether the row after the given one holds further names. */
    static boolean continuesBelow(TopRows top, int index) {
        if (index + 2 >= top.size() || !areStacked(top, index)) {
            return false;
        }
        if (areTied(top, index)) {
            return true;
        }
        GridRow upper = top.row(index);
        GridRow lower = top.row(index + 1);
        var contrast = new RowContrast(top, index + 1);
        boolean groups = repeatsNames(top, upper) || hasGaps(top, upper, lower);
        boolean sharedCorner = contrast.lacksLabel()
                || (top.isText(0) && !upper.cell(0).isEmpty() && upper.cell(0).saysTheSameAs(lower.cell(0)));
        if (top.misfits(lower) > top.fits(lower)) {
            return (groups
                            || repeatsAboveIndexName(top, index + 1)
                            || ((sharedCorner || isAboveRowNumbers(top, index + 1))
                                    && !HeaderFinder.isUnits(top, lower)))
                    && !lacksValues(top, lower);
        }
        if (contrast.holdsAlone(Sequences::areYears)) {
            return groups || sharedCorner;
        }
        return groups
                && (contrast.holds(Sequences::areWhole) || (sharedCorner && contrast.holdsAlone(Sequences::areOrdered)))
                && Set.copyOf(JoinedNames.of(top, index, index + 1)).size()
                        > Set.copyOf(JoinedNames.of(top, index, index)).size()
                && (sharedCorner || new NumberedHeader(top, index + 1).holdsNamesWithinGroups());
    }

    int first() {
        return first;
    }

    int last() {
        return indexNames ? last + 1 : last;
    }

    /**
     * One row with each column's whole name.
     *
     * @param asked the names that the options ask for: a column that is asked for without its group keeps that name
     */
    GridRow names(List<String> asked) {
        if (first == last) {
            return top.row(first);
        }
        var names = new ArrayList<>(JoinedNames.of(top, first, last));
        for (int column = 0; column < indexColumns(); column++) {
            names.set(column, indexNames ? top.row(last + 1).cell(column).text() : "");
        }
        GridRow lowest = top.row(HeaderFinder.isUnits(top, top.row(last)) ? last - 1 : last);
        var joined = new ColumnNames.Index(List.copyOf(names));
        var own = new ColumnNames.Index(lowest.cells().stream()
                .map(cell -> ColumnNames.tidy(cell.text()))
                .toList());
        for (String name : asked) {
            int column = joined.of(name) < 0 && ColumnNames.position(name) < 0 ? own.of(name) : -1;
            if (column >= 0) {
                names.set(column, lowest.cell(column).text());
            }
        }
        return new GridRow(
                top.row(last).line(), names.stream().map(GridCell::of).toList());
    }

    /** How many columns at the left are a pandas index. What stands above them names the header's rows. */
    int indexColumns() {
        if (indexNames) {
            return top.row(last + 1).extent();
        }
        if (first == last) {
            return 0;
        }
        if (!top.isNumeric(0) || !namesLevels()) {
            return (int) JoinedNames.of(top, first, last).stream()
                    .takeWhile(String::isEmpty)
                    .count();
        }
        double[] index = top.firstColumnBelow(last);
        boolean emptyRowFollows = last + 1 < top.size() && !isNextLine(top, last);
        return emptyRowFollows || (Sequences.areWhole(index) && Sequences.areOrdered(index)) ? 1 : 0;
    }

    private void growUpwards() {
        while (last - first + 1 < MOST_LEVELS && continuesAbove()) {
            first--;
        }
    }

    /** Once several rows give each column a name of its own, numbers below them are data. */
    private boolean isCompleteAboveNumbers() {
        List<String> names = JoinedNames.of(top, first, last).stream()
                .dropWhile(String::isEmpty)
                .toList();
        return last > first && top.fits(top.row(last + 1)) > 0 && repeats(names) == 0 && !names.contains("");
    }

    /** A row above joins only where the names need it. Otherwise it is a title, and is skipped. */
    private boolean continuesAbove() {
        if (first == 0 || !areStacked(top, first - 1)) {
            return false;
        }
        if (areTied(top, first - 1)) {
            return true;
        }
        GridRow upper = top.row(first - 1);
        GridRow lower = top.row(first);
        if (upper.cell(0).text().endsWith(":") || lacksValues(top, upper) || upper.extent() < 2) {
            return false;
        }
        boolean namesCorner =
                top.isText(0) && lower.cell(0).isEmpty() && !upper.cell(0).isEmpty() && top.misfits(upper) > 0;
        return repeats(JoinedNames.of(top, first - 1, last)) < repeats(JoinedNames.of(top, first, last))
                || repeatsNames(top, upper)
                || namesCorner;
    }

    private boolean namesIndex(int index) {
        GridRow row = top.row(index);
        boolean atLeft = row.extent() < top.row(last).extent()
                && IntStream.range(0, row.extent())
                        .allMatch(column -> row.cell(column).numeral().form() == Form.WORD);
        boolean cornerIsEmpty = IntStream.rangeClosed(first, last)
                .allMatch(level -> top.row(level).cell(0).isEmpty());
        return atLeft
                && IntStream.range(0, row.extent() - 1)
                        .allMatch(column -> top.row(last).cell(column + 1).isEmpty())
                && (cornerIsEmpty
                        || top.isNumeric(0)
                        || (namesLevels() && new RowContrast(top, index).hasColumnName()));
    }

    private boolean namesLevels() {
        List<String> corner = IntStream.rangeClosed(first, last)
                .mapToObj(level -> top.row(level).cell(0).text())
                .toList();
        return corner.stream().distinct().count() == corner.size()
                && top.row(last).cell(0).numeral().form() == Form.WORD
                && IntStream.range(first, last)
                        .noneMatch(level -> top.row(level)
                                .cell(0)
                                .saysTheSameAs(top.row(level).cell(1)))
                && IntStream.range(first, last)
                        .noneMatch(level -> top.row(level).cell(1).isEmpty());
    }

    /** Whether a word stands above the 0, 1, 2 of a pandas index, and above further columns. */
    private static boolean isAboveRowNumbers(TopRows top, int index) {
        double[] below = top.firstColumnBelow(index);
        return top.row(index).extent() > 1
                && top.fits(top.row(index)) == 0
                && below.length > 1
                && below[0] == 0
                && Sequences.haveStep(below, 1);
    }

    /** Whether a row has merged groups of columns, beside a cell that is merged with the next row. */
    private static boolean areTied(TopRows top, int index) {
        int line = top.row(index).line();
        return top.merged().spanColumnsIn(line) && top.merged().reachNextLine(line);
    }

    /** Whether a row repeats a name, as of a share, above a row that only names the index. */
    private static boolean repeatsAboveIndexName(TopRows top, int index) {
        return repeatsNames(top, top.row(index))
                && top.row(index + 1).extent() == 1
                && new RowContrast(top, index + 1).hasColumnName();
    }

    /** Whether a row and the next are neighbours whose cells line up. */
    private static boolean areStacked(TopRows top, int index) {
        GridRow upper = top.row(index);
        GridRow lower = top.row(index + 1);
        return isNextLine(top, index)
                && !(upper.isComment() || lower.isComment() || upper.isRule() || lower.isRule())
                && upper.extent() <= Math.max(top.mostFields(), lower.extent())
                && (!top.blanks() || upper.extent() == lower.extent());
    }

    private static boolean isNextLine(TopRows top, int index) {
        return top.row(index + 1).line() == top.row(index).line() + 1;
    }

    /** Whether a row has nothing in the numeric columns after the first. */
    private static boolean lacksValues(TopRows top, GridRow row) {
        return top.numericColumns()
                .allMatch(column -> column == 0 || row.cell(column).isEmpty());
    }

    private static boolean repeatsNames(TopRows top, GridRow row) {
        return top.numericColumns()
                .anyMatch(column ->
                        !row.cell(column).isEmpty() && row.cell(column).saysTheSameAs(row.cell(column + 1)));
    }

    /** Whether a name is followed by an empty cell, as a merged one is, with something below both. */
    private static boolean hasGaps(TopRows top, GridRow upper, GridRow lower) {
        return top.numericColumns()
                .anyMatch(column -> top.isNumeric(column + 1)
                        && !upper.cell(column).isEmpty()
                        && upper.cell(column + 1).isEmpty()
                        && !lower.cell(column).isEmpty()
                        && !lower.cell(column + 1).isEmpty());
    }

    private static long repeats(List<String> names) {
        List<String> given = names.stream().filter(name -> !name.isEmpty()).toList();
        return given.size() - given.stream().distinct().count();
    }
}
