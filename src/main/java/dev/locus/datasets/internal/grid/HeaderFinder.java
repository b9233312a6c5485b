package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.Sequences;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in a table's first rows, the header and the first row of data. A header is a row with words above the columns
 * of numbers, or with numbers that are names. Every other row that is passed over is reported.
 */
final class HeaderFinder {
    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]|.*[°%/²³µ\\p{Sc}].*|-|(?i:[kcmnu]?[mgsl]|[hkt]|km2"
                    + "|m[23]|min|sec|ft|in|mi|lbs?|oz|deg(rees?)?|rad|[kmh]?(w|wh|v|a|pa|hz|j)|bar|ppm|pcs|count|units?|days"
                    + "|years|usd|eur|gbp|chf)");

    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("#.*[ =:]-?[\\d.]*\\d");

    private final ReadContext context;
    private final TopRows top;
    private final int usualFill;
    private @Nullable StackedHeader header;
    private int firstData;

    HeaderFinder(ReadContext context, TopRows top) {
        this.context = context;
        this.top = top;
        usualFill = top.usualFill();
        locate();
    }

    @Nullable
    StackedHeader header() {
        return header;
    }

    /** The index of the first row of data, which may be past the rows given. */
    int firstData() {
        return firstData;
    }

    static boolean isUnits(TopRows top, GridRow row) {
        return top.fits(row) == 0
                && top.misfits(row) > 0
                && top.numericColumns()
                        .mapToObj(column -> row.cell(column).text())
                        .allMatch(text -> text.isEmpty() || (UNIT.matcher(text).matches() && !text.startsWith("#")));
    }

    private void locate() {
        Boolean given = context.options().header();
        int firstClean = IntStream.range(0, top.size())
                .filter(index -> isCleanData(index) && top.row(index).extent() >= top.narrowest())
                .findFirst()
                .orElse(top.size());
        int lastSkippable = Math.min(firstClean, top.size() - 1);
        int found = Boolean.FALSE.equals(given) ? -1 : bestHeader(firstClean);
        if (found < 0) {
            while (firstData < lastSkippable && isRemark(firstData)) {
                firstData++;
            }
            if (firstData < firstClean && firstClean < top.size() && outranks(firstClean, firstData)) {
                firstData = firstClean;
            }
            found = Boolean.FALSE.equals(given) ? -1 : headerWithoutWords(given != null);
        } else if (firstClean < top.size() && outranks(firstClean, found)) {
            found = firstClean;
            warnOfNumberedHeader(found);
        }
        if (found >= 0) {
            header = new StackedHeader(top, found);
            firstData = header.last() + 1;
            while (firstData < lastSkippable && continuesHeader(firstData)) {
                firstData++;
            }
            warnAboutLevels(header);
        }
        reportSkipped();
    }

    /** The index of a header that has no words above the columns of numbers, or -1. */
    private int headerWithoutWords(boolean demanded) {
        if (firstData > 0
                && StackedHeader.continuesBelow(top, firstData - 1)
                && !new NumberedHeader(top, firstData).holdsNames()) {
            return firstData - 1;
        }
        if (demanded || namesGroupsByNumbers(firstData)) {
            return firstData;
        }
        var numbered = new NumberedHeader(top, firstData);
        if (numbered.holdsNames()) {
            warnOfNumberedHeader(firstData);
            return firstData;
        }
        if (standsAboveIndex(firstData)) {
            if (!Sequences.haveStep(top.firstColumnBelow(firstData), 1)) {
                warnOfNumberedHeader(firstData);
            }
            return firstData;
        }
        if (numbered.isDoubtful()) {
            context.warn(numbered.describe() + " was read as data. If it is a header, set header=true.");
        }
        return -1;
    }

    /** Such as 2022, 2022 above Q1, Q2. A row of data may have repeats and gaps too, so it must be unlike the rest. */
    private boolean namesGroupsByNumbers(int index) {
        if (!StackedHeader.continuesBelow(top, index)) {
            return false;
        }
        var contrast = new RowContrast(top, index);
        return contrast.holds(Sequences::areWhole)
                && (top.fits(top.row(index + 1)) == 0
                        || contrast.lacksLabel()
                        || contrast.hasColumnName()
                        || contrast.holdsAlone(Sequences::areYears));
    }

    /** Whether a row of numbered names follows what only looked like a header, such as the details of an export. */
    private boolean outranks(int numbered, int worded) {
        GridRow above = top.row(worded);
        GridRow row = top.row(numbered);
        boolean narrow =
                couldBeHeader(worded) ? 2 * above.texts().size() <= row.texts().size() : above.extent() < row.extent();
        return !Boolean.FALSE.equals(context.options().header())
                && narrow
                && !StackedHeader.continuesBelow(top, numbered - 1)
                && new NumberedHeader(top, numbered).holdsNames();
    }

    /** Whether the row is words beside an empty cell, above an index that is the table's only numbers. */
    private boolean standsAboveIndex(int index) {
        GridRow row = top.row(index);
        double[] below = top.firstColumnBelow(index);
        return row.cell(0).isEmpty()
                && !row.hasNumber()
                && top.numericColumns().sum() == 0
                && below.length > 0
                && Sequences.areWhole(below)
                && Sequences.areDistinct(below);
    }

    private void warnOfNumberedHeader(int index) {
        context.warn(new NumberedHeader(top, index).describe()
                + " was read as the header. If it is data, set header=false.");
    }

    private void warnAboutLevels(StackedHeader found) {
        int lastLine = top.row(found.last()).line();
        if (found.last() > found.first()) {
            context.warn("Lines " + top.row(found.first()).line() + " to " + lastLine
                    + " were read as the header, and their names joined. If line " + lastLine
                    + " is data, set skipLines=" + (lastLine - 1) + " and header=false.");
        }
        if (firstData < top.size()) {
            var next = new NumberedHeader(top, firstData);
            if (next.isDoubtfulBelowHeader()) {
                context.warn(next.describe()
                        + " is unlike the rows below it, and was read as data. If it belongs to the"
                        + " header, set skipLines=" + (top.row(firstData).line() - 1) + " and header=true.");
            }
        }
    }

    /** Of the rows that could be a header, the one with the most distinct names; one wider than the data comes last. */
    private int bestHeader(int firstClean) {
        // Without numbers, only the names of the categories tell a header from the lines above it.
        for (int index = 0; index < top.size() && !top.hasNumbers(); index++) {
            if (top.row(index).hasNames(context.options().categoricalColumns())) {
                return index;
            }
        }
        int best = -1;
        long most = 0;
        for (int index = 0; index < firstClean && (best < 0 || top.hasNumbers()); index++) {
            GridRow row = top.row(index);
            if (!couldBeHeader(index)) {
                continue;
            }
            long names = row.extent() > top.mostFields()
                    ? 0
                    : row.texts().stream().distinct().count();
            boolean afterGap = index > 0 && row.line() > top.row(index - 1).line() + 1;
            boolean overrules = best >= 0 && (afterGap || top.row(best).isComment());
            if (best < 0 || (!isUnits(top, row) && (names > most || (names == most && overrules)))) {
                best = index;
                most = names;
            }
        }
        return best;
    }

    private boolean couldBeHeader(int index) {
        GridRow row = top.row(index);
        return !isRemark(index) && (!top.hasNumbers() || top.misfits(row) > top.fits(row));
    }

    /** A rule, a comment, or a title or line of export details: it starts with a word, and does not span the table. */
    private boolean isRemark(int index) {
        GridRow row = top.row(index);
        List<String> texts = row.texts();
        if (row.isRule()) {
            return true;
        }
        if (texts.isEmpty() || Numeral.of(texts.get(0)).form() != Form.WORD) {
            return false;
        }
        if (row.isComment()) {
            return isComment(index);
        }
        if (top.blanks() && top.isNumeric(0) && row.hasNumber() && texts.get(0).matches("%+|//+")) {
            return true;
        }
        boolean pandasIndex = row.cell(0).isEmpty() && row.extent() == usualFill;
        boolean narrow = texts.size() == 1 ? usualFill > 1 : 2 * texts.size() < usualFill && row.extent() < usualFill;
        boolean labelled = texts.size() == 2
                && texts.get(0).endsWith(":")
                && (top.fits(row) == 0 || row.extent() < top.narrowest());
        return (narrow && !pandasIndex) || labelled;
    }

    /** A line that starts with # is a header if it has a name for each column, and data if it fits the table. */
    private boolean isComment(int index) {
        GridRow row = top.row(index);
        // Where blanks delimit, the mark is a field of its own.
        boolean loneMark = top.blanks() && row.cell(0).text().equals("#");
        boolean ragged = row.extent() < top.narrowest() || row.extent() > top.mostFields();
        var contrast = new RowContrast(top, index);
        boolean numberedNames = contrast.holds(Sequences::areOrdered)
                && contrast.holds(Sequences::areWhole)
                && (!loneMark || new NumberedHeader(top, index).holdsNames());
        if (row.hasNumber() && !top.isComment(row, ragged) && !ragged) {
            return false;
        }
        int names = row.extent() - (loneMark ? 1 : 0);
        boolean markedApart = top.blanks() && row.hasCommentMark();
        return names < top.narrowest()
                || names > top.mostFields()
                || (names == 1 && ENDS_IN_NUMBER.matcher(row.cell(0).text()).matches())
                || (row.hasNumber() && !numberedNames && (markedApart || top.misfits(row) <= top.fits(row)));
    }

    private boolean isCleanData(int index) {
        GridRow row = top.row(index);
        return top.fits(row) > 0 && top.misfits(row) == 0 && !isRemark(index);
    }

    /** Units, a rule, a comment or a name for the first column. Any other words are data, and will be refused. */
    private boolean continuesHeader(int index) {
        GridRow row = top.row(index);
        boolean namesFirstColumn = row.extent() == 1
                && usualFill > 1
                && top.misfits(row) == 1
                && index == Objects.requireNonNull(header).last() + 1;
        return row.isRule()
                || namesFirstColumn
                || (top.fits(row) == 0 && row.isComment() && isRemark(index))
                || isUnits(top, row);
    }

    private void reportSkipped() {
        StackedHeader found = header;
        List<String> skipped = IntStream.range(0, firstData)
                .filter(index -> found == null || index < found.first() || index > found.last())
                .mapToObj(top::row)
                .filter(row -> !row.isRule())
                .map(row -> String.join(" ", row.texts()))
                .toList();
        if (!skipped.isEmpty()) {
            context.warn("Skipped " + Phrases.count(skipped.size(), "line") + " above the data: "
                    + Phrases.list(skipped) + ". To say where the table starts, set skipLines.");
        }
    }
}
